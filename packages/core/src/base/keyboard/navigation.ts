import { clamp } from '../numbers/clamp.js';

/** A key press that may move focus in a collection. `ArrowRight` means "toward the end", also in right-to-left. */
export interface NavigationKey {
  readonly key: string;
  /** Whether Ctrl or Command is held. */
  readonly command: boolean;
}

export interface GridPosition {
  readonly row: number;
  readonly column: number;
}

export interface NavigationBounds {
  /** -1 where a header row can take focus, else 0. */
  readonly firstRow: number;
  readonly rowCount: number;
  /** 0 in a list, where Home and End move between rows. */
  readonly columnCount: number;
  /** The row that lies one page from `row`, in the direction of `step`. */
  pageFrom(row: number, step: 1 | -1): number;
}

/** Where a key moves focus, or `undefined` if it is not a navigation key. */
export function nextGridPosition(
  { row, column }: GridPosition,
  { key, command }: NavigationKey,
  bounds: NavigationBounds,
): GridPosition | undefined {
  const { firstRow, rowCount, columnCount } = bounds;
  const isList = columnCount === 0;
  const to = (nextRow: number, nextColumn: number): GridPosition => ({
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
