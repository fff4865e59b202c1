'use client';

import type { Items, Key } from '@rolltop/core';
import { runToEnd } from '@rolltop/core/internal/base';
import { walk } from '@rolltop/core/internal/collections';
import { useMemoByInputs } from '../../base/state/use-memo-with-previous.js';
import type { TreeSource } from './use-hierarchy.js';

function listAll<Item>(tree: TreeSource<Item, Key>, isHidden: ((item: Item) => boolean) | undefined): Item[] {
  const all: Item[] = [];
  function enter(item: Item): readonly Item[] | null | undefined {
    if (isHidden?.(item)) return undefined;
    all.push(item);
    return tree.childrenOf(item);
  }
  runToEnd(walk(tree, { enter }));
  return all;
}

/** Returns every item of a tree that is not hidden, in open and closed branches. The list is built on first use. */
export function useNestedItems<Item>(
  tree: TreeSource<Item, Key> | undefined,
  isHidden: ((item: Item) => boolean) | undefined,
): Items<Item> | undefined {
  return useMemoByInputs([tree, isHidden], () => {
    if (!tree) return undefined;
    let listed: Item[] | undefined;
    const all = (): Item[] => {
      listed ??= listAll(tree, isHidden);
      return listed;
    };
    return {
      get length() {
        return all().length;
      },
      at: (index) => all()[index],
    };
  });
}
