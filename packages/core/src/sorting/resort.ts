import type { Items } from '../collection/items.js';
import { CHUNK, inChunks, type Work } from '../scheduling/work.js';
import { type SortCriterion, sortRows } from './sort-rows.js';
import { isEmpty, toSortable } from './sort-values.js';

interface Level {
  readonly compare: SortCriterion<never>['compare'];
  readonly values: readonly unknown[];
}

/** The last sort of some items by some columns, with the values that it went by. */
export interface SortMemory {
  last?: { readonly levels: readonly Level[]; readonly order: Uint32Array };
}

function valueOf<Item>(item: Item, { read, compare }: SortCriterion<Item>): unknown {
  const value = read(item);
  if (isEmpty(value)) return undefined;
  return compare ? value : toSortable(value);
}

/** An object may have been changed in place, so it never counts as the same. */
function* isUnchanged<Item>(items: Items<Item>, criterion: SortCriterion<Item>, level: Level): Work<boolean> {
  let same = criterion.compare === level.compare;
  yield* inChunks(items.length, CHUNK, (from, to) => {
    for (let row = from; row < to && same; row++) {
      const value = valueOf(items.at(row)!, criterion);
      same = value === level.values[row] && typeof value !== 'object';
    }
  });
  return same;
}

/**
 * Sorts items again because a function is new. An inline one mostly gives the values that it gave before, and
 * comparing those takes no memory and a fraction of a sort's time.
 */
export function* resort<Item>(
  items: Items<Item>,
  criteria: readonly SortCriterion<Item>[],
  locale: string,
  memory: SortMemory,
): Work<Uint32Array> {
  const { last } = memory;
  let same = last !== undefined;
  for (const [at, criterion] of criteria.entries()) same &&= yield* isUnchanged(items, criterion, last!.levels[at]!);
  if (same) return last!.order;

  const levels: Level[] = [];
  for (const criterion of criteria) {
    const values: unknown[] = [];
    yield* inChunks(items.length, CHUNK, (from, to) => {
      for (let row = from; row < to; row++) values.push(valueOf(items.at(row)!, criterion));
    });
    levels.push({ compare: criterion.compare, values });
  }
  const byRow = criteria.map((criterion, at) => ({ ...criterion, read: (row: number) => levels[at]!.values[row] }));
  const order = yield* sortRows({ length: items.length, at: (row) => row }, byRow, locale);
  memory.last = { levels, order };
  return order;
}
