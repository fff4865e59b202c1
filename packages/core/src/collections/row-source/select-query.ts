import type { Key } from '../../base/items/items.js';
import { SelectedKeys } from '../selection/key-selection.js';
import type { LoadedRows } from './loaded-rows.js';
import { QueryExtent, type QueryTest } from './query-extent.js';
import { areDisjoint, covers, matchesEverything } from './query-relations.js';
import { QuerySelection } from './query-selection.js';

/** What the browser knows of the rows of one query. */
export interface QueryRows<Item, ItemKey extends Key> {
  readonly rows: LoadedRows<Item, ItemKey>;
  /** How many rows match the query, or `Infinity` while that is unknown. */
  readonly total: number;
  readonly test: QueryTest<Item>;
  /** The items of the keys that the selection names, which may no longer be among `rows`. */
  readonly listedItems: ReadonlyMap<Key, Item>;
}

interface SelectedInQuery<ItemKey extends Key> {
  /** The keys of the query's rows that have been seen. */
  readonly seen: ReadonlySet<ItemKey>;
  /** How many of the query's rows are selected, at least. */
  readonly count: number;
  readonly exact: boolean;
}

const partsOf = <ItemKey extends Key>(selection: SelectedKeys<ItemKey>): QuerySelection<ItemKey>['parts'] =>
  selection instanceof QuerySelection ? selection.parts : [];

function countSelectedInQuery<Item, ItemKey extends Key>(
  selection: SelectedKeys<ItemKey>,
  { rows, total, test, listedItems }: QueryRows<Item, ItemKey>,
): SelectedInQuery<ItemKey> {
  const { query } = rows;
  const parts = partsOf(selection);
  const seen = new Set<ItemKey>();
  let count = 0;
  let unknownStates = 0;
  function add(key: ItemKey): void {
    const state = selection instanceof QuerySelection ? selection.stateOf(key) : selection.has(key);
    seen.add(key);
    if (state === undefined) unknownStates++;
    else count += Number(state);
  }
  if (selection instanceof QuerySelection) selection.recordRows(rows, total);
  for (const index of rows.loaded()) add(rows.keyAt(index));
  if (seen.size >= total) return { seen, count, exact: unknownStates === 0 };

  const extents = selection instanceof QuerySelection ? selection.extents : [];
  const own = extents.find((extent) => extent.includes(query) && covers(query, extent.query));
  let unknownMembers = 0;
  for (const key of new Set([...selection, ...parts.flatMap(({ except }) => [...except])])) {
    const item = listedItems.get(key);
    if (seen.has(key)) continue;
    const matches = matchesEverything(query) || (own?.has(key) ?? (item === undefined ? undefined : test(item)));
    if (matches === undefined) unknownMembers++;
    if (!matches) continue;
    if (item !== undefined && selection instanceof QuerySelection) selection.recordRow(key, item, query);
    add(key);
  }
  const covering = parts.filter(
    ({ extent, without }) => extent.includes(query) && without.every((each) => each.includes(query) === false),
  );
  const none = parts.every(
    ({ extent, without }) => extent.includes(query) === false || without.some((each) => each.includes(query)),
  );
  const all = covering.length > 0;
  // If the whole query is selected, only the keys that were deselected one by one can be missing.
  const unticked = Math.min(unknownMembers, ...covering.map(({ except }) => except.size));
  const unseen = all ? Math.max(total - seen.size - unticked, 0) : 0;
  return { seen, count: count + unseen, exact: (none || (all && total < Infinity)) && unticked + unknownStates === 0 };
}

/** Returns whether none, some or all of a query's rows are selected. If that is unknown, it returns `'some'`. */
export function queryCoverage<Item, ItemKey extends Key>(
  selection: SelectedKeys<ItemKey>,
  known: QueryRows<Item, ItemKey>,
): 'none' | 'some' | 'all' {
  if (selection.size === 0) return 'none';
  const { seen, count, exact } = countSelectedInQuery(selection, known);
  if (count === 0) return exact ? 'none' : 'some';
  // With an unknown total, the rows seen so far decide.
  return count >= known.total && (count < Infinity || [...seen].every((key) => selection.has(key))) ? 'all' : 'some';
}

/** `selection` with all of a query's rows added or removed. Other selected rows stay selected. */
export function withQuery<Item, ItemKey extends Key>(
  selection: SelectedKeys<ItemKey>,
  known: QueryRows<Item, ItemKey>,
  selected: boolean,
): SelectedKeys<ItemKey> {
  const { rows, total, test, listedItems } = known;
  const { seen, count, exact } = countSelectedInQuery(selection, known);
  const extent = new QueryExtent(rows.query, test, total);
  for (const [key, item] of listedItems) extent.recordRow(key, item, undefined);
  for (const key of seen) extent.recordRow(key, undefined, rows.query);
  // A selected key that is not known to match the query stays selected.
  const keys = new Set([...selection].filter((key) => !extent.has(key)));
  const others = partsOf(selection).filter((part) => !covers(rows.query, part.extent.query));
  if (!selected && others.length === 0) return new SelectedKeys(keys);

  const parts = selected
    ? [...others, { extent, except: new Set<ItemKey>(), without: [] }]
    : others.map((part) =>
        areDisjoint(part.extent.query, rows.query) ? part : { ...part, without: [...part.without, extent] },
      );
  // How many rows stay selected outside this query.
  let sizeOutside: number;
  let approximate: boolean;
  if (others.length === 0) {
    sizeOutside = keys.size;
    approximate = [...keys].some((key) => extent.has(key) === undefined);
  } else {
    sizeOutside = count === Infinity ? selection.size : Math.max(selection.size - count, 0);
    approximate = !exact || Boolean(selection.approximate);
  }
  if (!selected && sizeOutside <= keys.size && !approximate) return new SelectedKeys(keys);
  return new QuerySelection(parts, keys, sizeOutside + (selected ? total : 0), approximate).recounted();
}
