import type { Key } from '../../base/items/items.js';
import type { RowQuery } from '../filtering/column-filter.js';
import { type KeySource, RowSet } from './row-set.js';

/** An immutable set of selected keys. Each change produces a new object. */
export interface KeySelection<ItemKey extends Key = Key> extends Iterable<ItemKey> {
  readonly size: number;
  has(key: ItemKey): boolean;
  /**
   * Set after "select all" over a server's rows, with one query for each "select all". Iterating the selection gives
   * only the keys outside these queries.
   */
  readonly all?: readonly SelectedQuery<ItemKey>[];
  /** Whether `size` is only an upper bound, because the queries may share rows that are not loaded. */
  readonly approximate?: boolean;
}

/** Up to this many rows are stored by key, so that a typical selection does not keep the app's array alive. */
const MAX_LOOSE_KEYS = 256;

/** A selection made of individual keys plus sets of rows. No key is in two of these, so their sizes add up. */
export class SelectedKeys<ItemKey extends Key> implements KeySelection<ItemKey> {
  readonly size: number;
  declare readonly all?: KeySelection<ItemKey>['all'];
  declare readonly approximate?: boolean;
  readonly #keys: ReadonlySet<ItemKey>;
  readonly #sets: readonly RowSet<ItemKey>[];

  constructor(keys = new Set<ItemKey>(), sets: readonly RowSet<ItemKey>[] = []) {
    for (const set of sets) {
      if (set.size === 0 || set.size > MAX_LOOSE_KEYS) continue;
      for (const key of set.keys()) keys.add(key);
    }
    this.#keys = keys;
    this.#sets = sets.filter((set) => set.size > MAX_LOOSE_KEYS);
    this.size = this.#sets.reduce((size, set) => size + set.size, keys.size);
  }

  static from<ItemKey extends Key>(keys: Iterable<ItemKey>): SelectedKeys<ItemKey> {
    if (keys instanceof SelectedKeys) return keys;
    if (typeof keys !== 'object' || typeof keys?.[Symbol.iterator] !== 'function') {
      throw new TypeError('Rolltop: a selection is an iterable of keys. Write one key as [key], and none as [].');
    }
    return new SelectedKeys(new Set(keys));
  }

  /** `near` is a hint for the key's index among the items. */
  has(key: ItemKey, near?: number): boolean {
    return this.#keys.has(key) || this.#sets.some((set) => set.has(set.source.indexOf(key, near)));
  }

  /** Like `has`, but by index. It avoids reading the row's key if a set over the same items has the answer. */
  hasRow(source: KeySource<ItemKey>, index: number): boolean {
    let elsewhere = this.size;
    for (const set of this.#sets) {
      if (!set.isOver(source)) continue;
      if (set.has(index)) return true;
      elsewhere -= set.size;
    }
    return elsewhere > 0 && this.has(source.keyAt(index), index);
  }

  withKey(key: ItemKey, selected: boolean, near?: number): SelectedKeys<ItemKey> {
    if (this.has(key, near) === selected) return this;
    const keys = new Set(this.#keys);
    if (selected) return new SelectedKeys(keys.add(key), this.#sets);
    if (keys.delete(key)) return new SelectedKeys(keys, this.#sets);
    const sets = this.#sets.map((set) => set.copy());
    for (const set of sets) set.set(set.source.indexOf(key, near), false);
    return new SelectedKeys(keys, sets);
  }

  /** Selects or deselects the indexes of `source` that `forEach` visits. */
  withRows(
    source: KeySource<ItemKey>,
    forEach: (visit: (index: number) => void) => void,
    selected: boolean,
  ): SelectedKeys<ItemKey> {
    const keys = new Set(this.#keys);
    const own = this.#sets.find((set) => set.isOver(source));
    const others = this.#sets.filter((set) => set !== own).map((set) => set.copy());
    const rows = new RowSet(source, own);
    forEach((index) => {
      rows.set(index, selected);
      if (keys.size === 0 && others.length === 0) return;
      const key = source.keyAt(index);
      keys.delete(key);
      for (const set of others) set.set(set.source.indexOf(key, index), false);
    });
    return new SelectedKeys(keys, [...others, rows]);
  }

  equals(other: SelectedKeys<ItemKey>): boolean {
    if (other === this) return true;
    if (other.size !== this.size || other.all) return false;
    if (this.#sets.length < other.#sets.length) return other.equals(this);
    for (const key of this.#keys) if (!other.has(key)) return false;
    return this.#sets.every((set) => set.every((index) => other.hasRow(set.source, index)));
  }

  *[Symbol.iterator](): Iterator<ItemKey> {
    yield* this.#keys;
    for (const set of this.#sets) yield* set.keys();
  }

  /** Makes `JSON.stringify` write the keys, and the queries if there are any. */
  toJSON(): unknown {
    return this.all ? { all: this.all, keys: [...this] } : [...this];
  }
}

/** A query whose rows are all selected, apart from `except` and `without`. */
export interface SelectedQuery<ItemKey extends Key = Key> extends RowQuery {
  /** The keys that have been unticked since. */
  readonly except: readonly ItemKey[];
  /** The queries whose rows have all been unticked since. */
  readonly without: readonly RowQuery[];
}
