'use client';

import type { Key } from '@rolltop/core';
import { type RowView, sameValues } from '@rolltop/core/internal/base';
import { type Hierarchy, linkByParent, readParentKeys } from '@rolltop/core/internal/collections';
import { useMemo } from 'react';
import { useWork } from '../../base/scheduling/use-work.js';
import { useMemoWithPrevious } from '../../base/state/use-memo-with-previous.js';
import type { HierarchyOptions } from './tree-options.js';

const NONE: readonly never[] = [];

/** A snapshot of the tree. `version` is a new object whenever the visible part of the tree may have changed. */
export interface TreeSource<Item, ItemKey extends Key> extends Hierarchy<Item, ItemKey> {
  /**
   * The children of each branch that has been rendered open. They show whether a new `getChildren` gives different
   * results.
   */
  readonly version: Map<Item, readonly Item[]>;
}

export const isHierarchy = <Item, ItemKey extends Key>({
  getChildren,
  getParentKey,
  loadChildren,
}: HierarchyOptions<Item, ItemKey>): boolean => Boolean(getChildren ?? getParentKey ?? loadChildren);

/** Returns the app's items as a tree, including the `loaded` children. Without `given`, it returns `undefined`. */
export function useHierarchy<Item, ItemKey extends Key>(
  given: RowView<Item, ItemKey> | undefined,
  { getChildren, getParentKey }: HierarchyOptions<Item, ItemKey>,
  loaded: ReadonlyMap<Key, readonly Item[]>,
): TreeSource<Item, ItemKey> | undefined {
  const source = given?.source;
  const { result: parentKeys } = useWork(source && getParentKey && (() => readParentKeys(source, getParentKey)), {
    inputs: [source],
    chunks: Infinity,
    functions: [getParentKey, given],
    same: sameValues,
  });
  const linked = useMemo(
    () =>
      source &&
      parentKeys &&
      linkByParent(
        source,
        (item) => source.keyOf(item),
        (_, index) => parentKeys[index],
      ),
    [source, parentKeys],
  );

  interface HierarchyMemo {
    readonly inputs: readonly unknown[];
    readonly getChildren: typeof getChildren;
    readonly given: typeof given;
    readonly tree: TreeSource<Item, ItemKey>;
  }
  return useMemoWithPrevious<HierarchyMemo | undefined>((previous) => {
    if (!source) return undefined;
    const inputs = [source, linked, loaded];
    const kept = previous && sameValues(previous.inputs, inputs) ? previous : undefined;
    if (kept && kept.getChildren === getChildren && kept.given === given) return kept;
    const keyOf = (item: Item): ItemKey => source.keyOf(item);
    function childrenOf(item: Item): readonly Item[] | null | undefined {
      const own = linked ? linked.childrenOf(item) : getChildren?.(item);
      return own?.length || loaded.size === 0 ? own : (loaded.get(keyOf(item)) ?? own);
    }
    const isUnchanged =
      kept && [...kept.tree.version].every(([item, children]) => sameValues(children, childrenOf(item) ?? NONE));
    const tree = {
      roots: linked?.roots ?? source,
      keyOf,
      childrenOf,
      version: isUnchanged ? kept.tree.version : new Map(),
    };
    return { inputs, getChildren, given, tree };
  })?.tree;
}
