import type { Key } from './items.js';
import type { KeyedItems } from './keyed-items.js';

/** The items in display order. `order` lists indexes into the source; without it, all items show in source order. */
export class RowView<Item, ItemKey extends Key = Key> {
  readonly source: KeyedItems<Item, ItemKey>;
  readonly order: Uint32Array | undefined;
  readonly length: number;

  constructor(source: KeyedItems<Item, ItemKey>, order?: Uint32Array) {
    this.source = source;
    this.order = order;
    this.length = (order ?? source).length;
  }

  sourceIndex(index: number): number {
    return this.order ? this.order[index]! : index;
  }

  at(index: number): Item {
    return this.source.at(this.sourceIndex(index));
  }

  keyAt(index: number): ItemKey {
    return this.source.keyAt(this.sourceIndex(index));
  }

  /** A view with the source item `sourceIndex` moved to `index`, or inserted there if this view leaves it out. */
  withRowAt(sourceIndex: number, index: number): RowView<Item, ItemKey> {
    const { order } = this;
    if (!order || sourceIndex === -1 || order[index] === sourceIndex) return this;
    const found = order.indexOf(sourceIndex);
    const next = new Uint32Array(order.length + Number(found === -1));
    next.set(order);
    const from = found === -1 ? order.length : found;
    const to = Math.min(index, next.length - 1);
    if (to < from) next.copyWithin(to + 1, to, from);
    else next.copyWithin(from, from + 1, to + 1);
    next[to] = sourceIndex;
    return new RowView(this.source, next);
  }

  /** The display index of `key`, or -1. The search starts at `near`, so a correct guess takes constant time. */
  indexOf(key: Key, near = 0): number {
    if (this.length === 0) return -1;
    const guess = Math.max(0, Math.min(near, this.length - 1));
    const found = this.source.indexOf(key, this.sourceIndex(guess));
    if (found === -1 || !this.order) return found;
    return this.order[guess] === found ? guess : this.order.indexOf(found);
  }
}
