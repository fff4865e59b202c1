import { findNear, type Items, type Key, MAX_ITEMS, ownKey, sameValues } from './items.js';
import { createKeyTable } from './key-table.js';

/** Scanning is cheaper than building a table until about this many whole passes have been spent on it. */
const PASSES_BEFORE_TABLE = 6;

/** A snapshot of the app's items, with lookup by key. The constructor reads only the first item, to check its key. */
export class KeyedItems<Item, ItemKey extends Key = Key> {
  readonly items: Items<Item>;
  readonly length: number;
  readonly #getKey: (item: Item) => ItemKey;
  #scanned = 0;
  #table: ((key: Key) => number) | undefined;

  constructor(items: Items<Item>, getKey?: (item: Item) => ItemKey) {
    if (typeof items?.at !== 'function' || !Number.isInteger(items.length) || items.length < 0) {
      throw new TypeError('Rolltop: items must be an array, or an object with a whole length and at(index).');
    }
    if (items.length > MAX_ITEMS) throw new RangeError(`Rolltop: items can hold at most ${MAX_ITEMS} entries.`);
    this.items = items;
    this.length = items.length;
    // Without getKey the items are their own keys, which ownKey checks.
    this.#getKey = getKey ?? (ownKey as (item: Item) => ItemKey);
    if (this.length > 0) this.keyAt(0);
  }

  at(index: number): Item {
    return this.items.at(index)!;
  }

  keyOf(item: Item): ItemKey {
    const key = this.#getKey(item);
    if (typeof key === 'string' || (typeof key === 'number' && !Number.isNaN(key))) return key;
    throw new TypeError(
      `Rolltop: getKey returned ${String(key)}. Return a string or number that is unique to the item.`,
    );
  }

  keyAt(index: number): ItemKey {
    return this.keyOf(this.at(index));
  }

  /** The index of `key`, or -1. The search starts at `near`, so a correct guess takes constant time. */
  indexOf(key: Key, near = 0): number {
    if (near >= 0 && near < this.length && this.keyAt(near) === key) return near;
    if (this.#scanned > this.length * PASSES_BEFORE_TABLE) {
      this.#table ??= createKeyTable(this.length, (index) => this.keyAt(index));
      return this.#table(key);
    }
    return findNear(this.length, near, (index) => {
      this.#scanned++;
      return this.keyAt(index) === key;
    });
  }

  /** Whether this instance can be reused for `items`, so that an inline array or `getKey` causes no rebuild. */
  canReuseFor(items: Items<Item>, getKey: ((item: Item) => ItemKey) | undefined): boolean {
    if (items?.length !== this.length) return false;
    const same =
      items === this.items || (Array.isArray(items) && Array.isArray(this.items) && sameValues(items, this.items));
    return same && (!getKey || getKey === this.#getKey || this.length === 0 || getKey(this.at(0)) === this.keyAt(0));
  }
}
