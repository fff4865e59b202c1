import type { Key } from '../../base/items/items.js';
import type { KeyedItems } from '../../base/items/keyed-items.js';

/** The part of `KeyedItems` that a selection needs, which leaves the item type out of it. */
export type KeySource<ItemKey extends Key> = Pick<
  KeyedItems<unknown, ItemKey>,
  'items' | 'length' | 'keyAt' | 'indexOf'
>;

/**
 * A subset of one snapshot of the items, at one bit each. Items that arrive later belong to another source, so they are
 * not included.
 */
export class RowSet<ItemKey extends Key> {
  readonly source: KeySource<ItemKey>;
  readonly #bits: Uint32Array;
  size: number;

  constructor(source: KeySource<ItemKey>, from?: RowSet<ItemKey>) {
    this.source = source;
    this.#bits = from ? from.#bits.slice() : new Uint32Array(Math.ceil(source.length / 32));
    this.size = from?.size ?? 0;
  }

  copy(): RowSet<ItemKey> {
    return new RowSet(this.source, this);
  }

  isOver(source: KeySource<ItemKey>): boolean {
    return source.items === this.source.items && source.length === this.source.length;
  }

  has(index: number): boolean {
    return index >= 0 && (this.#bits[index >>> 5]! & (1 << index)) !== 0;
  }

  set(index: number, included: boolean): void {
    if (index < 0 || this.has(index) === included) return;
    this.#bits[index >>> 5]! ^= 1 << index;
    this.size += included ? 1 : -1;
  }

  /** Calls `test` for each index in turn, until one fails. */
  every(test: (index: number) => boolean): boolean {
    for (let index = 0; index < this.source.length; index++) if (this.has(index) && !test(index)) return false;
    return true;
  }

  *keys(): Generator<ItemKey> {
    for (let index = 0; index < this.source.length; index++) if (this.has(index)) yield this.source.keyAt(index);
  }
}
