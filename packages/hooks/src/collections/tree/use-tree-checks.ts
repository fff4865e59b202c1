'use client';

import type { Key } from '@rolltop/core';
import type { Work } from '@rolltop/core/internal/base';
import { type CheckStates, resolveChecks, toggleCheck } from '@rolltop/core/internal/collections';
import { useState } from 'react';
import { isCommand } from '../../base/keyboard/keys.js';
import { useWork } from '../../base/scheduling/use-work.js';
import type { ChangeDetails } from '../../base/state/use-controllable.js';
import { type InputBehaviour, type CollectionState, itemIn } from '../collection/collection-state.js';
import { sameKeys, useKeySet } from './use-key-set.js';
import type { TreeState } from './use-tree-rows.js';

/** The options for a Tree's checkboxes. */
export interface TreeCheckOptions<ItemKey extends Key> {
  /** Gives each item a checkbox. A parent is ticked when all its children are, and mixed when some are. @defaultValue false */
  checkboxes?: boolean;
  /** The ticked keys, for controlled use. A parent's key without any of its descendants' ticks its whole branch. */
  checked?: Iterable<NoInfer<ItemKey>>;
  /** The keys that are ticked at first. */
  defaultChecked?: Iterable<NoInfer<ItemKey>>;
  /** Called with every ticked key, including those of parents. */
  onCheckedChange?: (checked: ReadonlySet<ItemKey>, details: ChangeDetails<'keyboard' | 'pointer'>) => void;
}

interface TreeChecks {
  /** `undefined` without checkboxes. */
  stateOf(key: Key): boolean | 'mixed' | undefined;
  readonly behaviour: InputBehaviour | undefined;
}

/** Manages a tree's checkboxes. A press skips disabled items, and items that a filter or `isHidden` leaves out. */
export function useTreeChecks<Item, ItemKey extends Key>(
  state: CollectionState<Item, ItemKey>,
  { tree, rows }: TreeState<Item, ItemKey>,
  options: TreeCheckOptions<ItemKey> & Partial<Record<'isDisabled' | 'isHidden', (item: Item) => boolean>>,
  pathOf: (key: ItemKey) => Item[] | undefined,
): TreeChecks {
  const { checkboxes, isDisabled, isHidden } = options;
  const [keys, setKeys] = useKeySet(options.checked, () => options.defaultChecked, options.onCheckedChange);
  // The states from the last press, which save a pass over the whole tree when the same keys come back as a prop.
  const [pressed, setPressed] = useState<{ version: object; states: CheckStates<ItemKey> }>();
  const known = pressed?.version === tree.version && pressed.states.checked === keys ? pressed.states : undefined;
  function* resolve(repeats: boolean): Work<CheckStates<Key>> {
    return known && !repeats ? known : yield* resolveChecks(tree, keys);
  }
  const { result: states } = useWork(checkboxes ? resolve : undefined, {
    inputs: [tree.version, keys],
    chunks: Infinity,
    functions: [tree],
    same: (a, b) => sameKeys(a.checked, b.checked) && sameKeys(a.mixed, b.mixed),
  });
  if (!states) return { stateOf: () => undefined, behaviour: undefined };

  function press(row: number, reason: 'keyboard' | 'pointer'): boolean {
    const item = itemIn(state, row);
    if (item === undefined || isDisabled?.(item)) return item !== undefined;
    const found = rows?.matches;
    // The keys that may change although they do not match: a press on an item with no matching descendant applies to
    // its whole branch.
    const within = new Set<Key>([tree.keyOf(item)]);
    function canChange(each: Item, key: Key): boolean {
      if (isDisabled?.(each) || isHidden?.(each)) return false;
      if (!found || found.ancestors.has(key)) return true;
      if (!found.matches.has(key) && !within.has(key)) return false;
      for (const child of tree.childrenOf(each) ?? []) within.add(tree.keyOf(child));
      return true;
    }
    // The states were made from keys of this type.
    const next = toggleCheck(tree, states as CheckStates<ItemKey>, pathOf(tree.keyOf(item))!, canChange);
    setPressed({ version: tree.version, states: next });
    setKeys(next.checked, { reason });
    return true;
  }

  return {
    stateOf: (key) => states.checked.has(key) || (states.mixed.has(key) && 'mixed'),
    behaviour: {
      onKey: (event, { row }) => event.key === ' ' && !event.shiftKey && !isCommand(event) && press(row, 'keyboard'),
      // A mouse event's target is an element.
      onClick: ({ target }, { row }) =>
        (state.mode === 'none' || (target as Element).closest('[data-checks]') !== null) && press(row, 'pointer'),
      onDoubleClick: ({ target }) => (target as Element).closest('[data-checks]') !== null,
    },
  };
}
