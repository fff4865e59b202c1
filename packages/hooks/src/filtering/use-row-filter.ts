'use client';

import type { Items, RowQuery } from '@rolltop/core';
import { compileCondition, compileSearch } from '@rolltop/core/internal';
import { useMemo } from 'react';
import { useAlike } from '../state/use-alike.js';
import type { ReadyColumn } from '../table/columns.js';

type Test<Item> = (item: Item) => boolean;

/** The test of an item against `query`, or `undefined` where all pass. A search looks in the columns that show. */
export function compileQuery<Item>(query: RowQuery, columns: readonly ReadyColumn<Item>[]): Test<Item> | undefined {
  const tests = query.filters.flatMap((filter): Test<Item>[] => {
    const column = columns.find(({ id }) => id === filter.column);
    if (!column) return [];
    const passes = compileCondition(filter, column.write);
    return [(item) => passes(column.read(item))];
  });
  const texts = columns.flatMap(({ hidden, read, write }) => (hidden ? [] : [(item: Item) => write(read(item))]));
  if (query.search) tests.push(compileSearch(query.search, texts));
  return tests.length > 1 ? (item) => tests.every((test) => test(item)) : tests[0];
}

/** The query and the app's own `filter` as one test, which lasts while the columns read as they did. */
export function useRowFilter<Item>(
  items: Items<Item>,
  query: RowQuery,
  columns: readonly ReadyColumn<Item>[],
  filter: Test<Item> | undefined,
): Test<Item> | undefined {
  const isRead = ({ id, hidden }: ReadyColumn<Item>): boolean =>
    (query.search !== '' && !hidden) || query.filters.some(({ column }) => column === id);
  const involved = columns.filter(isRead).sort((a, b) => (a.id < b.id ? -1 : 1));
  const matches = useAlike(
    useMemo(() => compileQuery(query, columns), [query, columns]),
    JSON.stringify([query, involved.map(({ id, hidden }) => [id, Boolean(query.search && hidden)])]),
    involved.map(
      ({ read, write }) =>
        (item: Item) =>
          write(read(item)),
    ),
    items,
  );
  return useMemo(
    () => (matches && filter ? (item) => filter(item) && matches(item) : (matches ?? filter)),
    [matches, filter],
  );
}
