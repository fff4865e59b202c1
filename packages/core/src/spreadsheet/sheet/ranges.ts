/** A cell's indexes, from 0. */
export interface CellPosition {
  readonly row: number;
  readonly column: number;
}

/** A block of cells, by its first cell and its size. */
export interface CellRange extends CellPosition {
  readonly rowCount: number;
  readonly columnCount: number;
}

export type AxisName = 'row' | 'column';

export const AXES = ['row', 'column'] as const;

/** A run of adjacent rows or columns. */
export type Span = readonly [start: number, count: number];

export const crossAxis = (axis: AxisName): AxisName => (axis === 'row' ? 'column' : 'row');
export const spanOf = (range: CellRange, axis: AxisName): Span =>
  axis === 'row' ? [range.row, range.rowCount] : [range.column, range.columnCount];
export const lastOf = (range: CellRange, axis: AxisName): number =>
  axis === 'row' ? range.row + range.rowCount - 1 : range.column + range.columnCount - 1;
export const areaOf = (range: CellRange): number => range.rowCount * range.columnCount;
export const cellRange = ({ row, column }: CellPosition): CellRange => ({ row, column, rowCount: 1, columnCount: 1 });
export const indexesOf = ([start, count]: Span): number[] => Array.from({ length: count }, (_, at) => start + at);

export function withSpan(range: CellRange, axis: AxisName, [start, count]: Span): CellRange {
  return axis === 'row' ? { ...range, row: start, rowCount: count } : { ...range, column: start, columnCount: count };
}

export function contains(range: CellRange, row: number, column: number): boolean {
  const down = row - range.row;
  const along = column - range.column;
  return down >= 0 && down < range.rowCount && along >= 0 && along < range.columnCount;
}

export function overlaps(a: CellRange, b: CellRange): boolean {
  const inRows = a.row < b.row + b.rowCount && b.row < a.row + a.rowCount;
  return inRows && a.column < b.column + b.columnCount && b.column < a.column + a.columnCount;
}

/** Returns the smallest range that contains both ranges. */
export function union(a: CellRange, b: CellRange): CellRange {
  const row = Math.min(a.row, b.row);
  const column = Math.min(a.column, b.column);
  return {
    row,
    column,
    rowCount: Math.max(a.row + a.rowCount, b.row + b.rowCount) - row,
    columnCount: Math.max(a.column + a.columnCount, b.column + b.columnCount) - column,
  };
}

/** Returns the parts of `range` outside `hole`: the rows above and below it, and the cells on either side of it. */
export function subtract(range: CellRange, hole: CellRange): CellRange[] {
  if (!overlaps(range, hole)) return [range];
  const pieces: CellRange[] = [];
  let rest = range;
  for (const axis of AXES) {
    const from = Math.max(rest[axis], hole[axis]);
    const to = Math.min(lastOf(rest, axis), lastOf(hole, axis));
    pieces.push(
      withSpan(rest, axis, [rest[axis], from - rest[axis]]),
      withSpan(rest, axis, [to + 1, lastOf(rest, axis) - to]),
    );
    rest = withSpan(rest, axis, [from, to - from + 1]);
  }
  return pieces.filter((piece) => areaOf(piece) > 0);
}

export function sameRange(a: CellRange, b: CellRange): boolean {
  return a.row === b.row && a.column === b.column && a.rowCount === b.rowCount && a.columnCount === b.columnCount;
}

/** Sorts spans, and joins those that touch or overlap. */
export function joinSpans(spans: readonly Span[]): Span[] {
  const joined: [number, number][] = [];
  for (const [start, count] of spans.toSorted((a, b) => a[0] - b[0])) {
    const last = joined.at(-1);
    if (last && start <= last[0] + last[1]) last[1] = Math.max(last[1], start + count - last[0]);
    else joined.push([start, count]);
  }
  return joined;
}

/** How many of the ascending `values` are at most `value`. */
export function countUpTo(values: ArrayLike<number>, value: number): number {
  let low = 0;
  let high = values.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (values[middle]! <= value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Returns the letters that name a column: A, B, … Z, AA, AB and so on. */
export function columnLetters(column: number): string {
  const letter = String.fromCharCode(65 + (column % 26));
  return column < 26 ? letter : columnLetters(Math.floor(column / 26) - 1) + letter;
}
