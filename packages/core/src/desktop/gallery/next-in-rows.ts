/**
 * The index that a key leads to from `index`, among items laid out in rows of the given lengths, or `undefined` at an
 * edge. With `wraps`, the side arrows go on from the end of one row to the start of the next.
 */
export function nextInRows(rows: readonly number[], index: number, key: string, wraps: boolean): number | undefined {
  const starts = [0];
  for (const length of rows) starts.push(starts.at(-1)! + length);
  const row = starts.findIndex((start) => start > index) - 1;
  const column = index - starts[row]!;
  const first = wraps ? 0 : starts[row]!;
  const last = (wraps ? starts.at(-1)! : starts[row + 1]!) - 1;
  const inRow = (other: number): number | undefined =>
    rows[other] && starts[other]! + Math.min(column, rows[other] - 1);
  if (key === 'ArrowLeft') return index > first ? index - 1 : undefined;
  if (key === 'ArrowRight') return index < last ? index + 1 : undefined;
  if (key === 'ArrowUp' || key === 'ArrowDown') return inRow(key === 'ArrowUp' ? row - 1 : row + 1);
  if (key === 'Home' || key === 'End') return key === 'Home' ? 0 : starts.at(-1)! - 1;
  return undefined;
}
