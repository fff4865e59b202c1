import { batch, computed, signal, untracked } from '@preact/signals-core';
import type { Items, Key } from '../../base/items/items.js';
import { KeyedItems } from '../../base/items/keyed-items.js';
import { RowView } from '../../base/items/row-view.js';
import { type KeySelection, SelectedKeys } from './key-selection.js';
import {
  checkSelectionMode,
  createSelectionCommands,
  type SelectionCommands,
  type SelectionMode,
} from './selection-commands.js';

export interface SelectionModelOptions<Item, ItemKey extends Key> {
  /** How many keys a user may select. @defaultValue 'single' */
  selectionMode?: SelectionMode;
  /** The keys selected at first. */
  defaultSelection?: Iterable<ItemKey>;
  /** Lets only `set` change the selection. @defaultValue false */
  selectionReadOnly?: boolean;
  /** The items in the order shown, for ranges and `selectAll`; or a function that reads them from signals. */
  items?: Items<Item> | (() => Items<Item>);
  /** Returns an item's key. Strings and numbers are their own keys. */
  getKey?: (item: Item) => ItemKey;
  /** Whether an item cannot be selected or deselected by a user. */
  isDisabled?: (item: Item) => boolean;
}

export interface SelectionModel<ItemKey extends Key = Key> extends SelectionCommands<ItemKey> {
  /** The selected keys. Reading it is observable. */
  readonly selection: KeySelection<ItemKey>;
  /** The key that ranges start from. Reading it is observable. */
  readonly anchor: ItemKey | null;
}

/** An observable selection that needs no React, for a view model or a test. */
export function createSelectionModel<Item, ItemKey extends Key = Item extends Key ? Item : Key>(
  options: SelectionModelOptions<Item, ItemKey> = {},
): SelectionModel<ItemKey> {
  const { items = [], getKey, isDisabled, selectionReadOnly: readOnly = false } = options;
  const mode = checkSelectionMode(options.selectionMode ?? 'single');
  const selection = signal(SelectedKeys.from(options.defaultSelection ?? []));
  const anchor = signal<ItemKey | null>(null);
  const view = computed(() => new RowView(new KeyedItems(typeof items === 'function' ? items() : items, getKey)));
  const commands = createSelectionCommands<Item, ItemKey>({
    read: () => ({ selection: selection.value, view: view.value, mode, readOnly, isDisabled }),
    write: (next) => {
      selection.value = next;
    },
    onAnchor: (key) => {
      anchor.value = key;
    },
  });
  const run = (command: () => void): void => batch(() => untracked(command));
  return {
    get selection() {
      return selection.value;
    },
    get anchor() {
      return anchor.value;
    },
    select: (key) => run(() => commands.select(key)),
    toggle: (key) => run(() => commands.toggle(key)),
    extendTo: (key) => run(() => commands.extendTo(key)),
    selectAll: () => run(commands.selectAll),
    deselectAll: () => run(commands.deselectAll),
    clear: () => run(commands.clear),
    set: (keys) => run(() => commands.set(keys)),
  };
}
