import type { Key } from '../collection/items.js';
import { SelectedKeys } from '../selection/key-selection.js';
import type { LoadedRows } from './loaded-rows.js';
import { QueryExtent } from './query-extent.js';
import { areApart, covers } from './query-relations.js';
import { QuerySelection } from './query-selection.js';

/** What the browser knows of the rows of one query. */
export interface QueryRows<Item, ItemKey extends Key> {
  readonly rows: LoadedRows<Item, ItemKey>;
  /** `Infinity` while it is unknown. */
  readonly total: number;
  /** Whether an item matches the query. Without it, all do. */
  readonly test: ((item: Item) => boolean) | undefined;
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
  for (const index of rows.loaded()) {
    seen.add(rows.keyAt(index));
    count += Number(selection.hasRow(rows, index));
  }
  if (seen.size >= total) return { seen, count, exact: true };

  let strangers = 0;
  for (const key of new Set([...selection, ...parts.flatMap(({ except }) => [...except])])) {
    const item = named.get(key);
    if (seen.has(key) || (item !== undefined && test?.(item) === false)) continue;
    if (item === undefined && test) strangers++;
    else {
      if (item !== undefined && selection instanceof QuerySelection) selection.judge(key, item, query);
      seen.add(key);
      count += Number(selection.has(key));
    }
  }
  const all = parts.some(
    ({ extent, without }) => extent.covers(query) && without.every((each) => areApart(each.query, query)),
  );
  const none = parts.every(
    ({ extent, without }) => areApart(extent.query, query) || without.some((each) => each.covers(query)),
  );
  const unseen = all ? Math.max(total - seen.size - strangers, 0) : 0;
  return { seen, count: count + unseen, exact: (none || (all && total < Infinity)) && strangers === 0 };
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
  const keys = new Set([...selection].filter((key) => !seen.has(key)));
  const others = partsOf(selection).filter(({ extent }) => !covers(rows.query, extent.query));
  if (!selected && others.length === 0) return new SelectedKeys(keys);

  const extent = new QueryExtent(rows.query, test, selected);
  const parts = selected
    ? [...others, { extent, except: new Set<ItemKey>(), without: [] }]
    : others.map((part) =>
        areApart(part.extent.query, rows.query) ? part : { ...part, without: [...part.without, extent] },
      );
  const beyond =
    others.length === 0 ? keys.size : count === Infinity ? selection.size : Math.max(selection.size - count, 0);
  const approximate =
    others.length === 0
      ? seen.size < total && [...keys].some((key) => !named.has(key))
      : !exact || Boolean(selection.approximate);
  if (!selected && beyond <= keys.size && !approximate) return new SelectedKeys(keys);
  const next = new QuerySelection(parts, keys, beyond + (selected ? total : 0), approximate);
  for (const [key, item] of named) extent.judge(key, item, undefined);
  for (const index of rows.loaded()) next.hasRow(rows, index);
  return next;
}
