import type { Key } from '@rolltop/core';
import type { ChangeDetails } from '../../base/state/use-controllable.js';

/** Why `onExpandedChange` is called. */
export type ExpansionReason = 'keyboard' | 'pointer' | 'reveal';

/** The options for nested items, in a Tree or a Table. */
export interface HierarchyOptions<Item, ItemKey extends Key> {
  /** Returns an item's children, when `items` are the roots. An item with no children is a leaf. */
  getChildren?: (item: Item) => readonly Item[] | null | undefined;
  /** Returns the key of an item's parent, when `items` are all the rows. An item whose parent is missing is a root. */
  getParentKey?: (item: Item) => Key | null | undefined;
  /** Fetches the children of an item that has none yet, when the item opens. */
  loadChildren?: (item: Item, context: { readonly signal: AbortSignal }) => Promise<readonly Item[]>;
  /** Whether an item may have children for `loadChildren` to fetch. @defaultValue every item may */
  hasChildren?: (item: Item) => boolean;
  /** Leaves an item out, with its whole branch, as for a user who may not see it. */
  isHidden?: (item: Item) => boolean;
  /** The keys of the open items, as any iterable, when the app keeps them. */
  expanded?: Iterable<NoInfer<ItemKey>>;
  /** The keys of the items that are open at first. */
  defaultExpanded?: Iterable<NoInfer<ItemKey>>;
  /** Called when items open or close. */
  onExpandedChange?: (expanded: ReadonlySet<ItemKey>, details: ChangeDetails<ExpansionReason>) => void;
}

/** The commands of a Tree, or of a Table with nested items. */
export interface HierarchyApi<Item, ItemKey extends Key = Key> {
  /** Opens an item's ancestors and scrolls to it. If the item is not loaded yet, pass the keys from its root down. */
  readonly reveal: (key: ItemKey | readonly ItemKey[]) => void;
  /** The items from a root down to the item with `key`, or `undefined` if that item is missing or not loaded. */
  readonly pathOf: (key: ItemKey) => Item[] | undefined;
}
