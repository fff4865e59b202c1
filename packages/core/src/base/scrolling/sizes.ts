const CAPACITY = 2 ** 30;

/**
 * The sizes of any number of rows or columns: one default size, with exceptions. Only the exceptions take memory. Their
 * running totals form a Fenwick tree in a map, so every lookup takes logarithmic time.
 */
export class AxisSizes {
  readonly defaultSize: number;
  readonly #exceptions = new Map<number, number>();
  readonly #sums = new Map<number, number>();

  constructor(defaultSize: number, sizes: readonly number[] = []) {
    this.defaultSize = defaultSize;
    sizes.forEach((size, index) => this.set(index, size));
  }

  sizeOf(index: number): number {
    return this.#exceptions.get(index) ?? this.defaultSize;
  }

  /** Returns whether the size changed. */
  set(index: number, size: number): boolean {
    const growth = size - this.sizeOf(index);
    if (growth === 0) return false;
    this.#exceptions.set(index, size);
    for (let node = index + 1; node <= CAPACITY; node += node & -node) {
      this.#sums.set(node, (this.#sums.get(node) ?? 0) + growth);
    }
    return true;
  }

  /** The total size of everything before `index`. */
  startOf(index: number): number {
    let start = index * this.defaultSize;
    if (this.#sums.size > 0) for (let node = index; node > 0; node -= node & -node) start += this.#sums.get(node) ?? 0;
    return start;
  }

  /** The index that covers `offset`. */
  indexAt(offset: number): number {
    if (this.#sums.size === 0) return Math.max(Math.floor(offset / this.defaultSize), 0);
    let index = 0;
    let start = 0;
    for (let step = CAPACITY / 2; step >= 1; step /= 2) {
      const end = start + step * this.defaultSize + (this.#sums.get(index + step) ?? 0);
      if (end <= offset) {
        index += step;
        start = end;
      }
    }
    return index;
  }
}
