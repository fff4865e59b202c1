'use client';

import type { ColumnSort } from '@rolltop/core';
import type { SortCriterion } from '@rolltop/core/internal/collections';
import { useCallback, useMemo } from 'react';
import { useWarning } from '../../../base/props/use-warning.js';
import type { ResolvedColumn } from '../columns/define-column.js';

export interface TableSort<Item> {
  /** The sort levels whose columns exist. */
  readonly sort: readonly ColumnSort[];
  readonly criteria: readonly SortCriterion<Item>[];
}

function describeUnknown(sort: readonly ColumnSort[] = [], columns: readonly { id: string }[]): string | undefined {
  const ids = columns.map(({ id }) => id);
  const unknown = sort.find(({ column }) => !ids.includes(column));
  if (!unknown || ids.length === 0) return undefined;
  return `the sort names the column "${unknown.column}", which does not exist. Use one of these ids: ${ids.join(', ')}.`;
}

function isDescending({ direction }: ColumnSort): boolean {
  if (direction === 'asc' || direction === 'desc') return direction === 'desc';
  throw new TypeError(`Rolltop: a sort's direction is "${String(direction)}". Use "asc" or "desc".`);
}

/**
 * Resolves the `requested` sort against `columns`. An unknown column causes a warning only in `fromApp`, because a
 * column that the user sorted by may have been removed since.
 */
export function useTableSort<Item>(
  columns: readonly ResolvedColumn<Item>[],
  requested: readonly ColumnSort[],
  fromApp: readonly ColumnSort[] | undefined,
): TableSort<Item> {
  useWarning(useCallback(() => describeUnknown(fromApp, columns), [fromApp, columns]));
  return useMemo(() => {
    const byId = new Map(columns.map((column) => [column.id, column]));
    const sort = requested.filter(({ column }) => byId.has(column));
    const criteria = sort.map((level) => {
      const { id, read, compare } = byId.get(level.column)!;
      // The cast is safe, because sorting never passes blank values to a comparator.
      return { id, descending: isDescending(level), read, compare: compare as SortCriterion<Item>['compare'] };
    });
    return { sort, criteria };
  }, [requested, columns]);
}
