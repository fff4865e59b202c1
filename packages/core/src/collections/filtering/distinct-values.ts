import type { Items } from '../../base/items/items.js';
import { CHUNK_SIZE, inChunks, type Work } from '../../base/scheduling/work.js';
import { sortRows } from '../sorting/sort-rows.js';
import { type FilterValue, toFilterValue } from './column-filter.js';

/** Returns the distinct values of `items` for a checklist, sorted, with the blank value last. */
export function* distinctValues(items: Items<unknown>, locale: string): Work<unknown[]> {
  const found = new Map<FilterValue, unknown>();
  yield* inChunks(items.length, CHUNK_SIZE, (from, to) => {
    for (let index = from; index < to; index++) {
      const value = items.at(index);
      found.set(toFilterValue(value), value);
    }
  });
  const values = [...found.values()];
  const order = yield* sortRows(values, [{ id: '', descending: false, read: (value) => value }], locale);
  const sorted: unknown[] = [];
  yield* inChunks(order.length, CHUNK_SIZE, (from, to) => {
    for (let at = from; at < to; at++) sorted.push(values[order[at]!]);
  });
  return sorted;
}
