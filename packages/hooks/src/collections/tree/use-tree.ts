'use client';

import type { Items, Key, SelectionMode } from '@rolltop/core';
import { KeyedItems, RowView } from '@rolltop/core/internal/base';
import { type HTMLAttributes, type Ref, useState } from 'react';
import { type OwnKey, useKeyedItems } from '../../base/items/use-keyed-items.js';
import { isCommand } from '../../base/keyboard/keys.js';
import { useMessages } from '../../base/messages/use-messages.js';
import { useStableCallback } from '../../base/state/use-stable-callback.js';
import { type InputBehaviour, itemIn } from '../collection/collection-state.js';
import { collectionMessages } from '../collection/messages.js';
import { useApi } from '../collection/use-api.js';
import { type BoxElementProps, useCollectionRoot } from '../collection/use-collection-root.js';
import { type CollectionApi, useCollection } from '../collection/use-collection.js';
import { type EditingApi, hasAddRow } from '../editing/editing-options.js';
import {
  type CollectionItemOptions,
  type ItemsResult,
  type ListItemState,
  type ListRow,
  useItems,
} from '../list/use-items.js';
import { useSelectionState } from '../selection/use-selection-state.js';
import { type Branch, branchProps, toBranch } from './branch.js';
import type { HierarchyApi, HierarchyOptions } from './tree-options.js';
import { type TreeCheckOptions, useTreeChecks } from './use-tree-checks.js';
import { useTreeInput } from './use-tree-input.js';
import { useTreeRows } from './use-tree-rows.js';

/** What a Tree's item has beyond a List's: its place in the tree, its checkbox and its link. */
interface TreeItemDetails {
  readonly branch: Branch;
  /** `undefined` without `checkboxes`. */
  readonly checked: boolean | 'mixed' | undefined;
  /** For the element that shows `checked`. It is not an `<input>`: the row has the ARIA state and handles the keys. */
  readonly checkboxProps: (HTMLAttributes<HTMLElement> & { readonly 'data-checks': string }) | undefined;
  /** Set where the row is a link, to be drawn as an `<a>`. */
  readonly href: string | undefined;
}

/** The argument of a Tree's `renderItem` and `renderIcon`. */
export interface TreeItemState<Item, ItemKey extends Key = Key> extends ListItemState<Item, ItemKey>, TreeItemDetails {}

/** A mounted item. It is the same object for as long as nothing in it changes, so `memo` can skip it. */
export interface TreeRow<Item, ItemKey extends Key = Key> extends ListRow<Item, ItemKey>, TreeItemDetails {}

/** The commands of a Tree. */
export interface TreeApi<Item, ItemKey extends Key = Key>
  extends CollectionApi<Item, ItemKey>, EditingApi<ItemKey>, HierarchyApi<Item, ItemKey> {
  /**
   * Fetches the children from `loadChildren` again. The visible ones stay until the new ones arrive, and then the
   * promise resolves.
   */
  readonly reload: () => Promise<void>;
}

export interface TreeOptions<Item, ItemKey extends Key>
  extends
    CollectionItemOptions<Item, ItemKey, TreeItemState<Item, ItemKey>>,
    HierarchyOptions<Item, ItemKey>,
    TreeCheckOptions<ItemKey> {
  /** The roots, or with `getParentKey` all the rows. It is never changed; pass a new one to show changes. */
  items: Items<Item>;
  /**
   * Returns an item's key, which must be stable and unique in the whole tree. Strings and numbers are their own keys.
   */
  getKey?: (item: Item) => ItemKey;
  /** How many items a user may select. @defaultValue 'none' with `checkboxes` or `getHref`, else 'single' */
  selectionMode?: SelectionMode;
  /** Shows the items that pass, with their ancestors open. A new function runs over the whole tree. */
  filter?: (item: Item) => boolean;
  /** Called when `loadChildren` fails. The user is offered a retry either way. */
  onLoadError?: (error: unknown) => void;
  /** Makes items links. An item without an `href` opens and closes when pressed. */
  getHref?: (item: Item) => string | undefined;
  /** The key of the link to the page that shows. Its ancestors are open at first. */
  currentKey?: NoInfer<ItemKey> | null;
  /** Called instead of following a link, for use with a router. A click with Ctrl or Shift is left to the browser. */
  onNavigate?: (item: Item) => void;
  /** Receives the commands. */
  apiRef?: Ref<TreeApi<Item, ItemKey>>;
}

export interface TreeResult<Item, ItemKey extends Key> extends TreeApi<Item, ItemKey>, ItemsResult<ItemKey> {
  /** For the tree, which scrolls. Give it a height and a label. */
  readonly treeProps: BoxElementProps;
  readonly rows: readonly TreeRow<Item, ItemKey>[];
}

/** A tree view over any number of items, of which only those in view are mounted. */
export function useTree<Item, ItemKey extends Key = OwnKey<Item>>(
  options: TreeOptions<Item, ItemKey>,
): TreeResult<Item, ItemKey> {
  const { filter, getHref, currentKey, onNavigate, isDisabled } = options;
  const { selectionMode = options.checkboxes || getHref ? 'none' : 'single' } = options;
  // The result is never `undefined` here, because a Tree always passes its items.
  const branches = useTreeRows(useKeyedItems(options), options, { filter, firstShown: currentKey })!;
  const [emptyView] = useState(() => new RowView(new KeyedItems<Item, ItemKey>([])));
  const view = branches.rows?.view ?? emptyView;
  const selection = useSelectionState(view, { ...options, selectionMode });
  const collection = useCollection(options, {
    view,
    selection,
    busy: branches.busy,
    listing: { filterChanges: branches.filterChanges },
    footerRows: Number(hasAddRow(options)),
  });
  const { state } = collection;
  const input = useTreeInput(state, branches, 0);
  const checks = useTreeChecks(state, branches, options, input.api.pathOf);
  const translate = useMessages(collectionMessages);
  const hrefOf = (item: Item): string | undefined => (isDisabled?.(item) ? undefined : getHref?.(item));

  const items = useItems<Item, ItemKey, TreeItemDetails>(collection, options, {
    role: 'treeitem',
    typeToEdit: false,
    hasLinks: getHref !== undefined,
    expandAncestors: input.expandAncestors,
    records: branches.records,
    hold: branches.hold,
    holdNew: branches.holdNew,
    isFiltered: filter !== undefined,
    describe(row, item) {
      const branch = toBranch(branches.branchAt(row), translate);
      const key = view.keyAt(row);
      const checked = checks.stateOf(key);
      const href = hrefOf(item);
      const checkboxProps = checked === undefined ? undefined : { 'aria-hidden': true, 'data-checks': String(checked) };
      const current = key === currentKey ? ('page' as const) : undefined;
      return {
        branch,
        checked,
        checkboxProps,
        href,
        props: { ...branchProps(branch), 'aria-checked': checked, 'aria-current': current },
      };
    },
  });

  /** Opens or closes an item for which a press has no other meaning. */
  function toggleExpanded(row: number, reason: 'keyboard' | 'pointer'): boolean {
    const item = itemIn(state, row);
    if (item === undefined || hrefOf(item) || options.onAction) return false;
    const { expanded } = branches.branchAt(row);
    if (expanded === undefined) return false;
    branches.setOpen([view.keyAt(row)], !expanded, reason);
    return true;
  }
  const links: InputBehaviour = {
    onKey: ({ key }, { row }) => key === 'Enter' && toggleExpanded(row, 'keyboard'),
    onDoubleClick: (_, { row }) => !getHref && !options.checkboxes && toggleExpanded(row, 'pointer'),
    onClick(event, { row }) {
      const item = itemIn(state, row);
      if (item === undefined || !getHref || !hrefOf(item)) {
        return getHref !== undefined && toggleExpanded(row, 'pointer');
      }
      if (!onNavigate || isCommand(event) || event.shiftKey) return false;
      event.preventDefault();
      onNavigate(item);
      return false;
    },
  };

  const rootProps = useCollectionRoot(collection, [input.behaviour, checks.behaviour, ...items.behaviours, links]);
  const reload = useStableCallback(branches.reload);
  return {
    ...useApi(options.apiRef, { ...collection.api, ...items.api, ...input.api, reload }),
    ...items.result,
    rows: items.rows,
    treeProps: { ...rootProps, role: 'tree', 'aria-describedby': items.result.empty?.props.id },
  };
}
