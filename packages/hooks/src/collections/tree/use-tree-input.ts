'use client';

import type { Key } from '@rolltop/core';
import type { GridPosition } from '@rolltop/core/internal/base';
import { findPath } from '@rolltop/core/internal/collections';
import type { MouseEvent } from 'react';
import { isCommand, logicalKey } from '../../base/keyboard/keys.js';
import { useStableCallback } from '../../base/state/use-stable-callback.js';
import { stepTo } from '../collection/collection-keys.js';
import { type InputBehaviour, type CollectionState, isItemRow } from '../collection/collection-state.js';
import { moveTo } from '../collection/use-collection-focus.js';
import type { HierarchyApi } from './tree-options.js';
import { useExpandAncestors } from './use-expand-ancestors.js';
import type { TreeState } from './use-tree-rows.js';

interface TreeInput<Item, ItemKey extends Key> {
  readonly behaviour: InputBehaviour | undefined;
  readonly api: HierarchyApi<Item, ItemKey>;
  /** Opens an item's ancestors. */
  readonly expandAncestors: (key: Key) => void;
}

/** Opens and closes rows by key, pointer and command. In a grid, the arrow keys do this only in `column`. */
export function useTreeInput<Item, ItemKey extends Key>(
  state: CollectionState<Item, ItemKey>,
  branches: TreeState<Item, ItemKey> | undefined,
  column: number,
): TreeInput<Item, ItemKey> {
  const { view, cursor } = state;
  const isGrid = state.columnCount > 0;

  const pathOf = useStableCallback((key: Key) => {
    const row = branches ? view.source.indexOf(key, cursor?.row) : -1;
    if (row === -1) return branches && findPath(branches.tree, key);
    const path: Item[] = [];
    for (let at = row; at !== -1; at = branches!.rows!.parents[at]!) path.push(view.source.at(at));
    return path.reverse();
  });
  const focusedKey = branches && cursor && isItemRow(state, cursor.row) ? view.keyAt(cursor.row) : undefined;
  const expandAncestors = useExpandAncestors(branches, pathOf, focusedKey);
  const show = useStableCallback((row: number) => moveTo(state, { row, column: cursor?.column ?? column }));
  const reveal = useStableCallback((target: ItemKey | readonly ItemKey[]) => {
    if (typeof target === 'object') branches?.setOpen(target.slice(0, -1), true, 'reveal');
    else expandAncestors(target);
    const key = typeof target === 'object' ? target.at(-1) : target;
    if (key !== undefined) state.whenShown(key, show);
  });
  const api = { reveal, pathOf };
  if (!branches?.rows) return { behaviour: undefined, api, expandAncestors };
  const { branchAt, setOpen, retry } = branches;
  const { parents } = branches.rows;

  const onKey: InputBehaviour['onKey'] = (event, from) => {
    if (!isItemRow(state, from.row) || event.altKey || isCommand(event)) return false;
    const at = view.sourceIndex(from.row);
    const key = view.keyAt(from.row);
    const { expanded, status } = branchAt(at);
    const pressed = event.shiftKey && event.key !== '*' ? '' : logicalKey(event);
    const parent = parents[at] === -1 ? -1 : view.indexOf(view.source.keyAt(parents[at]!));
    if (from.column !== column) return false;
    if (status === 'failed' && (pressed === 'Enter' || pressed === 'ArrowRight')) retry(key);
    else if (pressed === 'ArrowRight' && expanded === false) setOpen([key], true, 'keyboard');
    else if (pressed === 'ArrowLeft' && expanded) setOpen([key], false, 'keyboard');
    else if (pressed === 'ArrowLeft' && column === 0 && parent !== -1) stepTo(state, { row: parent, column });
    else if (pressed === 'ArrowRight' && !isGrid && parents[at + 1] === at) {
      stepTo(state, { row: from.row + 1, column });
    } else if (pressed === '*') {
      const closedSiblings = parents.flatMap((each, row) =>
        each === parents[at] && branchAt(row).expanded === false ? [view.source.keyAt(row)] : [],
      );
      setOpen(closedSiblings, true, 'keyboard');
    } else return !isGrid && (pressed === 'ArrowLeft' || pressed === 'ArrowRight');
    return true;
  };

  // A mouse event's target is an element.
  const toggleOf = ({ target }: MouseEvent): Element | null => (target as Element).closest('[data-toggles]');
  function onClick(event: MouseEvent, { row }: GridPosition): boolean {
    const toggle = toggleOf(event);
    if (!toggle) return false;
    // The row may be a link, which a click on its toggle must not follow.
    event.preventDefault();
    if (toggle.getAttribute('data-toggles') === 'retry') retry(view.keyAt(row));
    else setOpen([view.keyAt(row)], !branchAt(view.sourceIndex(row)).expanded, 'pointer');
    return true;
  }
  return { behaviour: { onKey, onClick, onDoubleClick: (event) => toggleOf(event) !== null }, api, expandAncestors };
}
