import { hash } from './hash.js';
import type { Key } from './items.js';

/** A lookup from key to index, or -1. It stores indexes alone: about a fifth of the memory that a `Map` would take. */
export function createKeyTable(length: number, keyAt: (index: number) => Key): (key: Key) => number {
  const mask = 2 ** Math.ceil(Math.log2(length * 1.5 + 2)) - 1;
  const table = new Int32Array(mask + 1).fill(-1);

  function placeOf(key: Key): number {
    let place = hash(key) & mask;
    while (table[place] !== -1 && keyAt(table[place]!) !== key) place = (place + 1) & mask;
    return place;
  }

  for (let index = length - 1; index >= 0; index--) table[placeOf(keyAt(index))] = index;
  return (key) => table[placeOf(key)]!;
}
