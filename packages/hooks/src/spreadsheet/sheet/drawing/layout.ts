import { type AxisLayout, isShortText } from '@rolltop/core/internal/base';
import { type AxisName, frozenSizeBefore } from '@rolltop/core/internal/spreadsheet';
import type { CSSProperties } from 'react';
import { mountedIndexes } from '../../../base/scrolling/use-mounted-rows.js';
import { sameFields } from '../../../base/state/use-memo-with-previous.js';
import type { SheetContext } from '../use-sheet-context.js';
import { type DrawnLines, HEADER_OFFSET } from './use-sheet-sizes.js';

/**
 * The z-index of each layer. An element with an open editor gets one more, as the editor may overlap its neighbours.
 */
export const LAYERS = { merge: 1, frozenCell: 3, rowHeader: 5, frozenRow: 6, headerRow: 8 } as const;

/** A row or column that is mounted. */
export interface MountedLine {
  /** The index among the lines that show. `index` is the model index. */
  readonly viewIndex: number;
  readonly index: number;
  readonly id: number;
  /** Where the line begins in the content element. */
  readonly start: number;
  readonly size: number;
  /** For a frozen line, how far from the edge it sticks. */
  readonly stickyOffset: number | undefined;
}

/**
 * Lists the rows or columns to mount, in order: those in `frame`, the frozen ones before its end, and the active one.
 */
export function mountLines(
  { state, view }: SheetContext,
  name: AxisName,
  lines: DrawnLines,
  frame: AxisLayout,
  active: number,
): MountedLine[] {
  const kept = [...lines.frozen.filter((line) => line < frame.to), active + HEADER_OFFSET[name]];
  return mountedIndexes(frame, kept, lines.count).flatMap((line) => {
    const viewIndex = line - HEADER_OFFSET[name];
    if (viewIndex < 0) return [];
    const index = view[name].at(viewIndex);
    return {
      viewIndex,
      index,
      id: state[name].idAt(index),
      start: lines.sizes.startOf(line) - frame.shift,
      size: lines.sizes.sizeOf(line),
      stickyOffset: lines.frozen.includes(line) ? frozenSizeBefore(lines, line) : undefined,
    };
  });
}

/**
 * Creates a function that returns the style of each cell in a row. It must be called for the cells in order.
 * A frozen cell is sticky, so the browser holds it in place without script. That puts it in the normal flow, where its
 * margin spans the gap from the previous in-flow cell. A `plain` cell has nothing positioned inside it, and is in the
 * flow too, which saves the browser a layer.
 */
export function createCellStyler(
  rowHeaderWidth: number,
): (
  start: number,
  width: number,
  stickyOffset: number | undefined,
  height: number,
  top?: number,
  plain?: boolean,
) => CSSProperties {
  let flowEnd = rowHeaderWidth;
  return (start, width, stickyOffset, height, top = 0, plain = false) => {
    if (stickyOffset === undefined && !plain) {
      return { position: 'absolute', insetInlineStart: start, top, width, height };
    }
    const marginInlineStart = start - flowEnd;
    flowEnd = start + width;
    if (stickyOffset === undefined) return { flex: 'none', marginInlineStart, width, height };
    return {
      position: 'sticky',
      insetInlineStart: stickyOffset,
      zIndex: LAYERS.frozenCell,
      flex: 'none',
      marginInlineStart,
      marginTop: top,
      width,
      height,
    };
  };
}

const lastStyles = new WeakMap<MountedLine, CSSProperties>();

/**
 * Returns the style object of the column's previous cell if it equals `style`. React then skips comparing the styles
 * when a row's element is reused.
 */
export function shareStyle(column: MountedLine, style: CSSProperties): CSSProperties {
  const last = lastStyles.get(column);
  if (last && last.position === style.position && sameFields(last, style)) return last;
  lastStyles.set(column, style);
  return style;
}

export const rowHeaderStyle = (width: number): CSSProperties => ({
  position: 'sticky',
  insetInlineStart: 0,
  zIndex: LAYERS.rowHeader,
  flex: 'none',
  width,
});

/** Whether `text` is sure to fit a cell of this size, with its padding. */
export const textFits = (text: string, width: number, height: number, fontSize: number): boolean =>
  height >= fontSize * 1.4 && isShortText(text, width / fontSize - 1.2);

export const dataFlag = (on: unknown): '' | undefined => (on ? '' : undefined);
