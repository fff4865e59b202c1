import { clamp } from '../../../base/numbers/clamp.js';
import { alignedOffset, maxOffset, type ScrollAlign, type ScrollTrack } from '../../../base/scrolling/track.js';

/** An axis with frozen lines. Each scrolls as any other until it reaches those before it, and then stays. */
export interface Panes extends ScrollTrack {
  /** In order. */
  readonly frozen: readonly number[];
}

/** How much of the viewport the frozen lines before `index` cover once it has scrolled up to them. */
export function frozenSizeBefore({ sizes, frozen }: Pick<Panes, 'sizes' | 'frozen'>, index: number): number {
  return frozen.reduce((cover, line) => (line < index ? cover + sizes.sizeOf(line) : cover), 0);
}

/** The frozen lines that are at the edge of the viewport, and how much of it they cover. */
export function stuckLinesAt({ sizes, frozen }: Panes, offset: number): { lines: number[]; cover: number } {
  const stuck = { lines: new Array<number>(), cover: 0 };
  for (const line of frozen) {
    if (sizes.startOf(line) - offset > stuck.cover) break;
    stuck.lines.push(line);
    stuck.cover += sizes.sizeOf(line);
  }
  return stuck;
}

/** The line that shows `distance` into the viewport, or the nearest one. */
export function lineAt(panes: Panes, offset: number, distance: number): number {
  let end = 0;
  for (const line of stuckLinesAt(panes, offset).lines) {
    end += panes.sizes.sizeOf(line);
    if (distance < end) return line;
  }
  return clamp(panes.sizes.indexAt(Math.max(offset + distance, 0)), 0, panes.count - 1);
}

/** The offset that shows `index` clear of the frozen lines, coming from `offset`. */
export function offsetShowing(panes: Panes, offset: number, index: number, align: ScrollAlign): number {
  const { sizes, viewport, frozen } = panes;
  const cover = frozenSizeBefore(panes, index);
  if (align === 'nearest' && frozen.includes(index)) {
    return Math.max(offset, Math.min(sizes.startOf(index + 1) - viewport, sizes.startOf(index) - cover));
  }
  const clear = alignedOffset({ ...panes, viewport: Math.max(viewport - cover, 1) }, offset + cover, index, align);
  return clamp(clear - cover, 0, maxOffset(panes));
}
