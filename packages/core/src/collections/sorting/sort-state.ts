export type SortDirection = 'asc' | 'desc';

/** One level of a sort. */
export interface ColumnSort {
  /** The column's `id`. */
  readonly column: string;
  readonly direction: SortDirection;
}

/** Steps a column from unsorted to ascending, descending and back. With `keepOthers` it is one level among them. */
export function cycleSort(sort: readonly ColumnSort[], column: string, keepOthers: boolean): ColumnSort[] {
  const current = sort.find((level) => level.column === column);
  const next: ColumnSort[] = current?.direction === 'desc' ? [] : [{ column, direction: current ? 'desc' : 'asc' }];
  if (!keepOthers) return next;
  return current ? sort.flatMap((level) => (level === current ? next : level)) : [...sort, ...next];
}
