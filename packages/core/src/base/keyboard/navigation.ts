import { clamp } from '../numbers/clamp.js';

/** The keys that move focus in any collection, with `ArrowRight` meaning "toward the end" in either direction. */
export interface Stroke {
  readonly key: string;
  /** Ctrl, or Command. */
  readonly command: boolean;
}

export interface Place {
  readonly row: number;
  readonly column: number;
}

export interface Bounds {
  /** -1 where a header row can take focus, else 0. */
  readonly firstRow: number;
  readonly rowCount: number;
  /** 0 in a list, where Home and End move between rows. */
  readonly columnCount: number;
  /** The row that lies one page from `row`, in the direction of `step`. */
  pageFrom(row: number, step: 1 | -1): number;
}

/** Where a key moves focus, or `undefined` where it is not a key that moves. */
export function nextPlace({ row, column }: Place, { key, command }: Stroke, bounds: Bounds): Place | undefined {
  const { firstRow, rowCount, columnCount } = bounds;
  const isList = columnCount === 0;
  const to = (nextRow: number, nextColumn: number): Place => ({
    row: clamp(nextRow, firstRow, rowCount - 1),
    column: clamp(nextColumn, 0, columnCount - 1),
  });
  switch (key) {
    case 'ArrowUp':
      return to(row - 1, column);
    case 'ArrowDown':
      return to(row + 1, column);
    case 'ArrowLeft':
      return isList ? undefined : to(row, column - 1);
    case 'ArrowRight':
      return isList ? undefined : to(row, column + 1);
    case 'PageUp':
      return to(row < 0 ? row : Math.max(bounds.pageFrom(row, -1), 0), column);
    case 'PageDown':
      return to(bounds.pageFrom(Math.max(row, 0), 1), column);
    case 'Home':
      return to(isList || command ? 0 : row, 0);
    case 'End':
      return to(isList || command ? Infinity : row, Infinity);
    default:
      return undefined;
  }
}
