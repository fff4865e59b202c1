import type { Key } from '@rolltop/core';
import { type KeyedItems, runToEnd } from '@rolltop/core/internal/base';
import { type Hierarchy, walk } from '@rolltop/core/internal/collections';
import type { RecordLookup, RestoredRow } from '../collection/records.js';

/**
 * Creates the record lookup for a tree. `flat` has all the rows of a tree whose items name their parents. It is
 * `undefined` for nested items, where restoring an item also restores its descendants.
 */
export function treeRecords<Item>(
  tree: Hierarchy<Item>,
  flat: KeyedItems<Item> | undefined,
  complete: boolean,
): RecordLookup<Item> {
  // The walk is lazy: it pauses once the requested key is found, and resumes from there for the next key.
  const found = new Map<Key, Item>();
  function enter(item: Item, key: Key): readonly Item[] | null | undefined {
    found.set(key, item);
    return tree.childrenOf(item);
  }
  const search = walk(tree, { enter });

  return {
    complete,
    find(key) {
      while (!found.has(key)) {
        if (search.next().done) break;
      }
      return found.get(key);
    },
    toRestoredRows(keys) {
      const rows: RestoredRow<Item>[] = [];
      const taken = new Set<Key | null>();
      /** How many items have been passed on each level of the path. */
      const counts: number[] = [];
      function visit(item: Item, key: Key, path: readonly Item[]): readonly Item[] | null | undefined {
        counts.length = path.length + 1;
        const place = counts[path.length] ?? 0;
        counts[path.length] = place + 1;
        const parentKey = path.length > 0 ? tree.keyOf(path.at(-1)!) : null;
        if (!keys.has(key) && !taken.has(parentKey)) return tree.childrenOf(item);
        const index = flat?.indexOf(key, rows.at(-1)?.index) ?? -1;
        rows.push({ item, key, parentKey, index: index === -1 ? place : index });
        taken.add(key);
        return flat && tree.childrenOf(item);
      }
      runToEnd(walk(tree, { enter: visit }));
      return flat ? rows.sort((a, b) => a.index - b.index) : rows;
    },
  };
}
