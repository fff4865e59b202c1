import type { Items } from '../collection/items.js';
import { CHUNK, inChunks, type Work } from '../scheduling/work.js';
import { sortRows } from '../sorting/sort-rows.js';
import { type FilterValue, toFilterValue } from './column-filter.js';

/** The different values that `read` finds in `items`, in order, with the blank last. */
export function* distinctValues<Item>(
  items: Items<Item>,
  read: (item: Item) => unknown,
  locale: string,
): Work<FilterValue[]> {
  const found = new Set<FilterValue>();
  yield* inChunks(items.length, CHUNK, (from, to) => {
    for (let index = from; index < to; index++) found.add(toFilterValue(read(items.at(index)!)));
  });
  const values = [...found];
  const order = yield* sortRows(values, [{ id: '', descending: false, read: (value) => value }], locale);
  return Array.from(order, (index) => values[index]!);
}
