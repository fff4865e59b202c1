import type { Key } from '../../base/items/items.js';
import { isPlaceholder } from '../../base/items/placeholder.js';
import type { RowQuery } from '../filtering/column-filter.js';
import { SelectedKeys, type SelectedQuery } from '../selection/key-selection.js';
import type { KeySource } from '../selection/row-set.js';
import { LoadedRows } from './loaded-rows.js';
import type { QueryExtent } from './query-extent.js';
import { covers } from './query-relations.js';

/** One "select all", minus the keys and queries that have been deselected since. */
export interface QueryPart<ItemKey extends Key> {
  readonly extent: QueryExtent;
  readonly except: ReadonlySet<ItemKey>;
  readonly without: readonly QueryExtent[];
}

/** Whether any of `answers` is yes, where `undefined` is an answer that is not known. */
const anyTrue = (answers: readonly (boolean | undefined)[]): boolean | undefined =>
  answers.includes(true) || (answers.includes(undefined) ? undefined : false);

function contains<ItemKey extends Key>(part: QueryPart<ItemKey>, key: ItemKey): boolean | undefined {
  const isIn = part.extent.has(key);
  const isOut = anyTrue([part.except.has(key), ...part.without.map((each) => each.has(key))]);
  if (isIn === false || isOut) return false;
  return isIn && isOut === false ? true : undefined;
}

/** A selection of all the server's rows that match some queries, with single keys removed or added. */
export class QuerySelection<ItemKey extends Key> extends SelectedKeys<ItemKey> {
  override readonly size: number;
  override readonly approximate: boolean;
  override readonly all: readonly SelectedQuery<ItemKey>[];
  readonly parts: readonly QueryPart<ItemKey>[];

  constructor(parts: readonly QueryPart<ItemKey>[], keys: Set<ItemKey>, size: number, approximate: boolean) {
    super(keys);
    this.parts = parts;
    this.size = size;
    this.approximate = approximate;
    this.all = parts.map(({ extent, except, without }) => ({
      ...extent.query,
      except: [...except],
      without: without.map(({ query }) => query),
    }));
  }

  get extents(): QueryExtent[] {
    return this.parts.flatMap(({ extent, without }) => [extent, ...without]);
  }

  /** Whether a key is selected, or `undefined` where only the server can tell. */
  stateOf(key: ItemKey): boolean | undefined {
    return super.has(key) || anyTrue(this.parts.map((part) => contains(part, key)));
  }

  /**
   * A row that has been seen but whose state is unknown counts as not selected, as it is shown without a tick. A key
   * that has never been seen counts as selected.
   */
  override has(key: ItemKey): boolean {
    return this.stateOf(key) ?? !this.extents.some((extent) => extent.hasSeen(key));
  }

  /** Records which of the queries a row matches, for `has` to use. */
  recordRow(key: ItemKey, item: unknown, loadedFor: RowQuery): void {
    for (const extent of this.extents) extent.recordRow(key, item, loadedFor);
  }

  /** Records a query's loaded rows and its total. */
  recordRows<Item>(rows: LoadedRows<Item, ItemKey>, total: number): void {
    for (const index of rows.loaded()) this.recordRow(rows.keyAt(index), rows.at(index), rows.query);
    for (const extent of this.extents) {
      if (total < Infinity && extent.includes(rows.query) && covers(rows.query, extent.query)) extent.total = total;
    }
  }

  override hasRow(source: KeySource<ItemKey>, index: number): boolean {
    const key = source.keyAt(index);
    if (source instanceof LoadedRows) {
      const item = source.at(index);
      if (isPlaceholder(item)) return this.parts.some((part) => !part.without[0] && part.extent.includes(source.query));
      this.recordRow(key, item, source.query);
    }
    return this.has(key);
  }

  /** Returns the same selection with a more accurate `size`, if the server's replies since then allow one. */
  recounted(): QuerySelection<ItemKey> {
    if (!this.approximate && this.size < Infinity) return this;
    const keys = new Set(this);
    if (this.parts.every(({ extent }) => extent.hasAllKeys)) {
      // The cast is safe, because the queries list the keys of this collection's items.
      const members = this.parts.flatMap(({ extent }) => [...extent.members]) as ItemKey[];
      const states = Array.from(new Set([...keys, ...members]), (key) => this.stateOf(key));
      return this.#withBetterSize(states.filter((state) => state !== false).length, states.includes(undefined));
    }
    const [{ extent, except, without }, ...others] = this.parts as [QueryPart<ItemKey>, ...QueryPart<ItemKey>[]];
    if (others.length > 0 || !without.every((each) => each.hasAllKeys)) {
      return this.#withBetterSize(
        this.parts.reduce((size, part) => size + part.extent.total, keys.size),
        true,
      );
    }
    // The size differs from the query's total only by keys that were added or removed by name.
    const named = new Set([...keys, ...except, ...without.flatMap(({ members }) => [...members])]) as Set<ItemKey>;
    const states = Array.from(named, (key) => extent.has(key));
    return this.#withBetterSize(extent.total - states.filter(Boolean).length + keys.size, states.includes(undefined));
  }

  #withBetterSize(size: number, approximate: boolean): QuerySelection<ItemKey> {
    const isBetter = size < this.size || (size < Infinity && this.approximate && !approximate);
    return isBetter ? new QuerySelection(this.parts, new Set(this), size, approximate) : this;
  }

  /** Selects or deselects `changed`, which must be the keys whose state is unknown or differs from `selected`. */
  #with(changed: readonly ItemKey[], selected: boolean): SelectedKeys<ItemKey> {
    // A deselected key is excluded from every query, including those that it is not known to match.
    const parts = this.parts.map((part) => ({ ...part, except: new Set(part.except) }));
    const keys = new Set(this);
    const unknownCount = changed.filter((key) => this.stateOf(key) === undefined).length;
    for (const key of changed) {
      for (const { except } of parts) {
        if (selected) except.delete(key);
        else except.add(key);
      }
      if (selected && !parts.some((part) => contains(part, key))) keys.add(key);
      else keys.delete(key);
    }
    const size = this.size + (selected ? changed.length : unknownCount - changed.length);
    const approximate = this.approximate || unknownCount > 0;
    return size <= keys.size && !approximate
      ? new SelectedKeys(keys)
      : new QuerySelection(parts, keys, size, approximate);
  }

  override withKey(key: ItemKey, selected: boolean): SelectedKeys<ItemKey> {
    return this.stateOf(key) === selected ? this : this.#with([key], selected);
  }

  override withRows(
    source: KeySource<ItemKey>,
    forEach: (visit: (index: number) => void) => void,
    selected: boolean,
  ): SelectedKeys<ItemKey> {
    const keys: ItemKey[] = [];
    forEach((index) => {
      const key = source.keyAt(index);
      if (this.hasRow(source, index) !== selected || this.stateOf(key) === undefined) keys.push(key);
    });
    return this.#with(keys, selected);
  }

  override equals(other: SelectedKeys<ItemKey>): boolean {
    const describe = (each: SelectedKeys<ItemKey>): string =>
      JSON.stringify([each.all, each.all && [...each], each.size, each.approximate]);
    return other === this || describe(this) === describe(other);
  }
}
