import { clamp } from '../../../base/numbers/clamp.js';
import { alignedOffset, maxOffset, type ScrollAlign, type ScrollTrack } from '../../../base/scrolling/track.js';

/**
 * An axis with frozen rows or columns. A frozen line scrolls like any other until it reaches the edge or the frozen
 * lines before it, and then sticks there.
 */
export interface Panes extends ScrollTrack {
  /** The indexes of the frozen lines, ascending. */
  readonly frozen: readonly number[];
}

/** Returns the total size of the frozen lines before `index`. */
export function frozenSizeBefore({ sizes, frozen }: Pick<Panes, 'sizes' | 'frozen'>, index: number): number {
  return frozen.reduce((cover, line) => (line < index ? cover + sizes.sizeOf(line) : cover), 0);
}

/** Returns the frozen lines that are stuck at the edge at scroll `offset`, and how many pixels they cover. */
export function stuckLinesAt({ sizes, frozen }: Panes, offset: number): { lines: number[]; cover: number } {
  const stuck = { lines: new Array<number>(), cover: 0 };
  for (const line of frozen) {
    if (sizes.startOf(line) - offset > stuck.cover) break;
    stuck.lines.push(line);
    stuck.cover += sizes.sizeOf(line);
  }
  return stuck;
}

/** Returns the line that is shown `distance` pixels into the viewport, or the nearest line. */
export function lineAt(panes: Panes, offset: number, distance: number): number {
  let end = 0;
  for (const line of stuckLinesAt(panes, offset).lines) {
    end += panes.sizes.sizeOf(line);
    if (distance < end) return line;
  }
  return clamp(panes.sizes.indexAt(Math.max(offset + distance, 0)), 0, panes.count - 1);
}

/** Returns the scroll offset that shows line `index` uncovered by frozen lines. `offset` is the current offset. */
export function offsetShowing(panes: Panes, offset: number, index: number, align: ScrollAlign): number {
  const { sizes, viewport, frozen } = panes;
  const cover = frozenSizeBefore(panes, index);
  if (align === 'nearest' && frozen.includes(index)) {
    return Math.max(offset, Math.min(sizes.startOf(index + 1) - viewport, sizes.startOf(index) - cover));
  }
  const clear = alignedOffset({ ...panes, viewport: Math.max(viewport - cover, 1) }, offset + cover, index, align);
  return clamp(clear - cover, 0, maxOffset(panes));
}
