import { hash } from './hash.js';
import type { Key } from './items.js';

/**
 * Creates a lookup from key to index, or -1. This hash table stores only indexes, in about a fifth of a `Map`'s memory.
 */
export function createKeyTable(length: number, keyAt: (index: number) => Key): (key: Key) => number {
  const mask = 2 ** Math.ceil(Math.log2(length * 1.5 + 2)) - 1;
  const table = new Int32Array(mask + 1).fill(-1);

  function bucketOf(key: Key): number {
    let bucket = hash(key) & mask;
    while (table[bucket] !== -1 && keyAt(table[bucket]!) !== key) bucket = (bucket + 1) & mask;
    return bucket;
  }

  for (let index = length - 1; index >= 0; index--) table[bucketOf(keyAt(index))] = index;
  return (key) => table[bucketOf(key)]!;
}
