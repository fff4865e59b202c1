import type { Key } from '../../base/items/items.js';
import { KeyedItems } from '../../base/items/keyed-items.js';
import { isPlaceholder, Placeholder } from '../../base/items/placeholder.js';
import type { RowQuery } from '../filtering/column-filter.js';

/** How many rows are fetched at a time. */
export const WINDOW_SIZE = 100;

const PLACEHOLDER_KEY = '\u0000row ';

export interface RowWindows<Item> {
  readonly length: number;
  /** The rows of each window that has arrived, by its number. A gap is a row that has moved to another window. */
  readonly windows: ReadonlyMap<number, readonly (Item | undefined)[]>;
  readonly failed: ReadonlySet<number>;
}

/** A snapshot of a server's rows, with placeholders for the rows that are not loaded. */
export class LoadedRows<Item, ItemKey extends Key> extends KeyedItems<Item, ItemKey> {
  readonly query: RowQuery;
  readonly #windows: RowWindows<Item>['windows'];
  #indexes: Map<Key, number> | undefined;

  constructor({ length, windows, failed }: RowWindows<Item>, query: RowQuery, keyOf: (item: Item) => ItemKey) {
    function at(index: number): Item {
      const window = Math.floor(index / WINDOW_SIZE);
      // Callers check `isPlaceholder` before they pass a row to the app.
      return windows.get(window)?.[index % WINDOW_SIZE] ?? (new Placeholder(index, failed.has(window)) as Item);
    }
    super({ length, at }, (item) =>
      isPlaceholder(item) ? (`${PLACEHOLDER_KEY}${item.index}` as ItemKey) : keyOf(item),
    );
    this.query = query;
    this.#windows = windows;
  }

  /** The indexes of the loaded rows, in order. */
  *loaded(): Generator<number> {
    for (const [window, rows] of [...this.#windows].sort(([a], [b]) => a - b)) {
      for (const [at, item] of rows.entries()) {
        const index = window * WINDOW_SIZE + at;
        if (item !== undefined && index < this.length) yield index;
      }
    }
  }

  override indexOf(key: Key): number {
    if (!this.#indexes) {
      this.#indexes = new Map();
      for (const index of this.loaded()) this.#indexes.set(this.keyAt(index), index);
    }
    const isPlaceholderKey = typeof key === 'string' && key.startsWith(PLACEHOLDER_KEY);
    const index = isPlaceholderKey ? Number(key.slice(PLACEHOLDER_KEY.length)) : (this.#indexes.get(key) ?? -1);
    return index < this.length ? index : -1;
  }
}
