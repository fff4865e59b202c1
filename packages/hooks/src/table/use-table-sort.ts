'use client';

import type { ColumnSort } from '@rolltop/core';
import { cycleSort, type SortCriterion } from '@rolltop/core/internal';
import { useCallback, useMemo } from 'react';
import { type ChangeDetails, useControllable } from '../state/use-controllable.js';
import { useWarning } from '../warnings/use-warning.js';
import { type AnyColumn, readerOf } from './columns.js';

export interface TableSortOptions {
  /** The sort, most important column first, when the app keeps it. */
  sort?: readonly ColumnSort[];
  /** The sort at first. */
  defaultSort?: readonly ColumnSort[];
  /** Called when the user sorts. */
  onSortChange?: (sort: ColumnSort[], details: ChangeDetails<'keyboard' | 'pointer'>) => void;
}

export interface TableSort<Item> {
  /** The levels that name a column. */
  readonly sort: readonly ColumnSort[];
  readonly criteria: readonly SortCriterion<Item>[];
  cycle(column: AnyColumn<Item>, keepOthers: boolean, reason: 'keyboard' | 'pointer'): void;
}

const UNSORTED: readonly ColumnSort[] = [];

function describeUnknown(sort: readonly ColumnSort[], columns: readonly { id: string }[]): string | undefined {
  const ids = columns.map(({ id }) => id);
  const unknown = sort.find(({ column }) => !ids.includes(column));
  if (!unknown || ids.length === 0) return undefined;
  return `the sort names the column "${unknown.column}", which does not exist. Use one of these ids: ${ids.join(', ')}.`;
}

function isDescending({ direction }: ColumnSort): boolean {
  if (direction === 'asc' || direction === 'desc') return direction === 'desc';
  throw new TypeError(`Rolltop: a sort's direction is "${String(direction)}". Use "asc" or "desc".`);
}

export function useTableSort<Item>(columns: readonly AnyColumn<Item>[], options: TableSortOptions): TableSort<Item> {
  const { onSortChange } = options;
  const [requested, setSort] = useControllable<readonly ColumnSort[], ChangeDetails<'keyboard' | 'pointer'>>(
    options.sort,
    options.defaultSort ?? UNSORTED,
    (next, details) => onSortChange?.([...next], details),
  );
  // A column that the user sorted by may go away, and that is nobody's mistake.
  const fromApp = options.sort ?? options.defaultSort ?? UNSORTED;
  useWarning(useCallback(() => describeUnknown(fromApp, columns), [fromApp, columns]));

  const { sort, criteria } = useMemo(() => {
    const byId = new Map(columns.map((column) => [column.id, column]));
    const sort = requested.filter(({ column }) => byId.has(column));
    const criteria = sort.map((level) => {
      const column = byId.get(level.column)!;
      // Sorting hands a comparator no empty values.
      const compare = column.compare as SortCriterion<Item>['compare'];
      return { id: column.id, descending: isDescending(level), read: readerOf(column), compare };
    });
    return { sort, criteria };
  }, [requested, columns]);

  return {
    sort,
    criteria,
    cycle(column, keepOthers, reason) {
      if (column.sortable !== false) setSort(cycleSort(sort, column.id, keepOthers), { reason });
    },
  };
}
