'use client';

import type { Items, RowQuery } from '@rolltop/core';
import {
  columnNumbers,
  compileCondition,
  compileSearch,
  groupsByPoints,
  type QueryTest,
} from '@rolltop/core/internal/collections';
import { useMemo } from 'react';
import { useSettings } from '../../../base/messages/settings.js';
import { useMemoByInputs } from '../../../base/state/use-memo-with-previous.js';
import type { ResolvedColumn } from '../columns/define-column.js';

type RowPredicate<Item> = (item: Item) => boolean;

/** Creates a predicate for `query`, or returns `undefined` if all items pass. A search covers the visible columns. */
function compileQuery<Item>(
  query: RowQuery,
  columns: readonly ResolvedColumn<Item>[],
  numbersOf?: (column: ResolvedColumn<Item>) => (value: unknown) => number,
): RowPredicate<Item> | undefined {
  const tests = query.filters.flatMap((filter): RowPredicate<Item>[] => {
    const column = columns.find(({ id }) => id === filter.column);
    if (!column) return [];
    const passes = compileCondition(filter, column.write, numbersOf?.(column));
    return [(item) => passes(column.read(item))];
  });
  const texts = columns.flatMap(({ hidden, read, write }) => (hidden ? [] : [(item: Item) => write(read(item))]));
  if (query.search) tests.push(compileSearch(query.search, texts));
  return tests.length > 1 ? (item) => tests.every((test) => test(item)) : tests[0];
}

/**
 * Tests an item against a server's query, as far as the client can. A checklist names exact values, but only the server
 * knows how it matches text, rounds numbers and splits days.
 */
export function serverQueryTest<Item>(query: RowQuery, columns: readonly ResolvedColumn<Item>[]): QueryTest<Item> {
  const filters = query.filters.filter(({ type }) => type === 'values');
  const passes = compileQuery({ filters, search: '' }, columns);
  const isDecidable = query.search === '' && filters.length === query.filters.length;
  return (item) => (passes?.(item) ?? true) && (isDecidable || undefined);
}

/**
 * Combines the query and the app's `filter` into one predicate, which is stable while the functions that it calls are.
 */
export function useRowFilter<Item>(
  items: Items<Item>,
  query: RowQuery,
  columns: readonly ResolvedColumn<Item>[],
  filter: RowPredicate<Item> | undefined,
): RowPredicate<Item> | undefined {
  const { locale } = useSettings();
  const isRead = ({ id, hidden }: ResolvedColumn<Item>): boolean =>
    (query.search !== '' && !hidden) || query.filters.some(({ column }) => column === id);
  const involved = columns.filter(isRead).sort((a, b) => (a.id < b.id ? -1 : 1));
  const matches = useMemoByInputs(
    [
      JSON.stringify(query),
      locale,
      // `items` is an input here, because how a number stored as text is read may depend on the other rows.
      query.filters.some(({ type }) => type === 'number') && groupsByPoints(locale) && items,
      ...involved.flatMap(({ read, write, hidden }) => [read, write, Boolean(query.search && hidden)]),
    ],
    () => compileQuery(query, columns, (column) => columnNumbers(items, column, locale)),
  );
  return useMemo(
    () => (matches && filter ? (item) => filter(item) && matches(item) : (matches ?? filter)),
    [matches, filter],
  );
}
