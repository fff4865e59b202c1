import type { Key } from '../collection/items.js';
import { SelectedKeys } from '../selection/key-selection.js';
import type { KeySource } from '../selection/row-set.js';
import { LoadedRows } from './loaded-rows.js';
import { isPlaceholder, type RowQuery, sameQuery } from './row-source.js';

/** The rows that a query had when all were selected. */
export interface QueryExtent<ItemKey extends Key> {
  readonly query: RowQuery;
  readonly total: number;
  /** Judges a row that was loaded for another query. */
  readonly test: ((item: never) => boolean) | undefined;
  /** The keys of the rows that have failed `test`. Any other counts as one of the query's. */
  readonly outside: Set<ItemKey>;
}

/** All of a server's rows that match a query, less some and with some others. */
export class QuerySelection<ItemKey extends Key> extends SelectedKeys<ItemKey> {
  override readonly size: number;
  override readonly all: RowQuery & { readonly except: readonly ItemKey[] };
  readonly #extent: QueryExtent<ItemKey>;
  readonly #except: ReadonlySet<ItemKey>;
  readonly #others: ReadonlySet<ItemKey>;

  constructor(extent: QueryExtent<ItemKey>, except: ReadonlySet<ItemKey>, others: ReadonlySet<ItemKey>) {
    super(new Set(others));
    this.#extent = extent;
    this.#except = except;
    this.#others = others;
    this.size = extent.total - except.size + others.size;
    this.all = { ...extent.query, except: [...except] };
  }

  override has(key: ItemKey): boolean {
    return this.#others.has(key) || (!this.#except.has(key) && !this.#extent.outside.has(key));
  }

  override hasRow(source: KeySource<ItemKey>, index: number): boolean {
    const { query, test, outside } = this.#extent;
    const key = source.keyAt(index);
    if (test && source instanceof LoadedRows && !sameQuery(source.query, query)) {
      // The test was made for this collection's items.
      const item = source.at(index) as never;
      if (isPlaceholder(item)) return false;
      if (!test(item)) outside.add(key);
    }
    return this.has(key);
  }

  #with(keys: readonly ItemKey[], selected: boolean): SelectedKeys<ItemKey> {
    const [except, others] = [new Set(this.#except), new Set(this.#others)];
    for (const key of keys) {
      others.delete(key);
      except.delete(key);
      if (selected === this.#extent.outside.has(key)) (selected ? others : except).add(key);
    }
    const emptied = except.size >= this.#extent.total;
    return emptied ? new SelectedKeys(others) : new QuerySelection(this.#extent, except, others);
  }

  override withKey(key: ItemKey, selected: boolean): SelectedKeys<ItemKey> {
    return this.#with([key], selected);
  }

  override withRows(
    source: KeySource<ItemKey>,
    forEach: (visit: (index: number) => void) => void,
    selected: boolean,
  ): SelectedKeys<ItemKey> {
    const keys: ItemKey[] = [];
    forEach((index) => void (this.hasRow(source, index) !== selected && keys.push(source.keyAt(index))));
    return this.#with(keys, selected);
  }

  override equals(other: SelectedKeys<ItemKey>): boolean {
    return JSON.stringify([this.all, [...this]]) === JSON.stringify([other.all, other.all && [...other]]);
  }
}
