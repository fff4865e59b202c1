import type { Key } from '../../base/items/items.js';
import { SelectedKeys } from '../selection/key-selection.js';
import type { LoadedRows } from './loaded-rows.js';
import { QueryExtent, type QueryTest } from './query-extent.js';
import { areApart, covers, isEverything } from './query-relations.js';
import { QuerySelection } from './query-selection.js';

/** What the browser knows of the rows of one query. */
export interface QueryRows<Item, ItemKey extends Key> {
  readonly rows: LoadedRows<Item, ItemKey>;
  /** `Infinity` while it is unknown. */
  readonly total: number;
  readonly test: QueryTest<Item>;
  /** The items of the keys that the selection names, which may no longer be among `rows`. */
  readonly named: ReadonlyMap<Key, Item>;
}

interface Share<ItemKey extends Key> {
  /** The keys of the query's rows that have been seen. */
  readonly seen: ReadonlySet<ItemKey>;
  /** How many of the query's rows are selected, at least. */
  readonly count: number;
  readonly exact: boolean;
}

const partsOf = <ItemKey extends Key>(selection: SelectedKeys<ItemKey>): QuerySelection<ItemKey>['parts'] =>
  selection instanceof QuerySelection ? selection.parts : [];

function shareOf<Item, ItemKey extends Key>(
  selection: SelectedKeys<ItemKey>,
  { rows, total, test, named }: QueryRows<Item, ItemKey>,
): Share<ItemKey> {
  const { query } = rows;
  const parts = partsOf(selection);
  const seen = new Set<ItemKey>();
  let count = 0;
  let doubts = 0;
  function add(key: ItemKey): void {
    const state = selection instanceof QuerySelection ? selection.stateOf(key) : selection.has(key);
    seen.add(key);
    if (state === undefined) doubts++;
    else count += Number(state);
  }
  if (selection instanceof QuerySelection) selection.seeAll(rows, total);
  for (const index of rows.loaded()) add(rows.keyAt(index));
  if (seen.size >= total) return { seen, count, exact: doubts === 0 };

  const extents = selection instanceof QuerySelection ? selection.extents : [];
  const own = extents.find((extent) => extent.includes(query) && covers(query, extent.query));
  let strangers = 0;
  for (const key of new Set([...selection, ...parts.flatMap(({ except }) => [...except])])) {
    const item = named.get(key);
    if (seen.has(key)) continue;
    const matches = isEverything(query) || (own?.has(key) ?? (item === undefined ? undefined : test(item)));
    if (matches === undefined) strangers++;
    if (!matches) continue;
    if (item !== undefined && selection instanceof QuerySelection) selection.see(key, item, query);
    add(key);
  }
  const covering = parts.filter(
    ({ extent, without }) => extent.includes(query) && without.every((each) => each.includes(query) === false),
  );
  const none = parts.every(
    ({ extent, without }) => extent.includes(query) === false || without.some((each) => each.includes(query)),
  );
  const all = covering.length > 0;
  // Only a key that was unticked can be missing from a query that is selected whole.
  const unticked = Math.min(strangers, ...covering.map(({ except }) => except.size));
  const unseen = all ? Math.max(total - seen.size - unticked, 0) : 0;
  return { seen, count: count + unseen, exact: (none || (all && total < Infinity)) && unticked + doubts === 0 };
}

/** How many of a query's rows are selected. Where that cannot be told, it is `'some'`. */
export function queryCoverage<Item, ItemKey extends Key>(
  selection: SelectedKeys<ItemKey>,
  known: QueryRows<Item, ItemKey>,
): 'none' | 'some' | 'all' {
  if (selection.size === 0) return 'none';
  const { seen, count, exact } = shareOf(selection, known);
  if (count === 0) return exact ? 'none' : 'some';
  // Of an endless query, the rows that have been seen must speak for the rest.
  return count >= known.total && (count < Infinity || [...seen].every((key) => selection.has(key))) ? 'all' : 'some';
}

/** `selection` with or without all of a query's rows. Whatever else it holds stays. */
export function withQuery<Item, ItemKey extends Key>(
  selection: SelectedKeys<ItemKey>,
  known: QueryRows<Item, ItemKey>,
  selected: boolean,
): SelectedKeys<ItemKey> {
  const { rows, total, test, named } = known;
  const { seen, count, exact } = shareOf(selection, known);
  const extent = new QueryExtent(rows.query, test, total);
  for (const [key, item] of named) extent.see(key, item, undefined);
  for (const key of seen) extent.see(key, undefined, rows.query);
  // A key that is not known to be the query's stays as it is.
  const keys = new Set([...selection].filter((key) => !extent.has(key)));
  const others = partsOf(selection).filter((part) => !covers(rows.query, part.extent.query));
  if (!selected && others.length === 0) return new SelectedKeys(keys);

  const parts = selected
    ? [...others, { extent, except: new Set<ItemKey>(), without: [] }]
    : others.map((part) =>
        areApart(part.extent.query, rows.query) ? part : { ...part, without: [...part.without, extent] },
      );
  const beyond =
    others.length === 0 ? keys.size : count === Infinity ? selection.size : Math.max(selection.size - count, 0);
  const approximate =
    others.length === 0
      ? [...keys].some((key) => extent.has(key) === undefined)
      : !exact || Boolean(selection.approximate);
  if (!selected && beyond <= keys.size && !approximate) return new SelectedKeys(keys);
  return new QuerySelection(parts, keys, beyond + (selected ? total : 0), approximate).recounted();
}
