export type SortDirection = 'asc' | 'desc';

/** One level of a sort. */
export interface ColumnSort {
  /** The column's `id`. */
  readonly column: string;
  readonly direction: SortDirection;
}

/** Cycles a column through ascending, descending and unsorted. With `keepOthers`, the other sort levels are kept. */
export function cycleSort(sort: readonly ColumnSort[], column: string, keepOthers: boolean): ColumnSort[] {
  const current = sort.find((level) => level.column === column);
  const next: ColumnSort[] = current?.direction === 'desc' ? [] : [{ column, direction: current ? 'desc' : 'asc' }];
  if (!keepOthers) return next;
  return current ? sort.flatMap((level) => (level === current ? next : level)) : [...sort, ...next];
}
