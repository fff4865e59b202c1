import { clamp } from '../numbers/clamp.js';

/** A fixed `width`, or a share of the space that the fixed columns leave. Widths are in pixels. */
export interface ColumnSizing {
  /** A fixed width. Without it, the column is flexible. */
  readonly width?: number;
  /** A flexible column's share of the free room. @defaultValue 1 */
  readonly flex?: number;
  /** The minimum width of a flexible column. @defaultValue 100 */
  readonly minWidth?: number;
  /** The maximum width of a flexible column. */
  readonly maxWidth?: number;
}

const DEFAULT_MIN_WIDTH = 100;

function checkSizing(column: ColumnSizing, index: number): void {
  for (const option of ['width', 'flex', 'minWidth', 'maxWidth'] as const) {
    const value = column[option];
    if (value === undefined || (typeof value === 'number' && value > 0 && value < Infinity)) continue;
    throw new RangeError(
      `Rolltop: columns[${index}].${option} is ${String(value)}. Give a number above 0, or leave it out.`,
    );
  }
}

/** Each column's width. Flexible ones get whole pixels that fill `available` exactly, as far as their limits allow. */
export function resolveWidths(columns: readonly ColumnSizing[], available: number): number[] {
  columns.forEach(checkSizing);
  const widths = columns.map((column) => column.width);
  for (;;) {
    const flexible = columns.flatMap((column, index) => (widths[index] === undefined ? [{ ...column, index }] : []));
    const free = widths.reduce<number>((room, width) => room - (width ?? 0), available);
    const shares = flexible.reduce((sum, { flex = 1 }) => sum + flex, 0);
    const candidates = flexible.map(
      ({ index, flex = 1, maxWidth = Infinity, minWidth = Math.min(DEFAULT_MIN_WIDTH, maxWidth) }) => {
        const share = (free * flex) / shares;
        return { index, share, limited: clamp(share, minWidth, maxWidth) };
      },
    );
    // As in flexbox: freeze the columns at their minimum or maximum, whichever is violated more, then share the rest
    // again.
    const excess = candidates.reduce((sum, { share, limited }) => sum + limited - share, 0);
    const fixed = candidates.filter(({ share, limited }) => (excess >= 0 ? limited > share : limited < share));
    for (const { index, limited } of fixed) widths[index] = limited;
    if (fixed.length > 0) continue;

    let exact = 0;
    let assigned = 0;
    for (const { index, share } of candidates) {
      exact += share;
      widths[index] = Math.floor(exact + 1e-6) - assigned;
      assigned += widths[index];
    }
    return widths.map((width) => width!);
  }
}
