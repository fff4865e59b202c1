import type { RowQuery } from '../filtering/column-filter.js';

export const matchesEverything = ({ search, filters }: RowQuery): boolean => search === '' && filters.length === 0;

/** Whether every row that matches `inner` certainly matches `outer` too. */
export function covers(outer: RowQuery, inner: RowQuery): boolean {
  const conditions = new Set(inner.filters.map((filter) => JSON.stringify(filter)));
  const bySearch = outer.search === '' || outer.search === inner.search;
  return bySearch && outer.filters.every((filter) => conditions.has(JSON.stringify(filter)));
}

/** Whether no row can be in both queries, because their checklists of a column share no value. */
export function areDisjoint(a: RowQuery, b: RowQuery): boolean {
  return a.filters.some((one) =>
    b.filters.some((other) => {
      if (one.column !== other.column || one.type !== 'values' || other.type !== 'values') return false;
      const [kept, rest] = one.exclude ? [other, one] : [one, other];
      return !kept.exclude && kept.values.every((value) => rest.values.includes(value) === Boolean(rest.exclude));
    }),
  );
}
