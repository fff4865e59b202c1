'use client';

import type { Key, KeySelection, SelectionMode, SelectionReason } from '@rolltop/core';
import type { RowView } from '@rolltop/core/internal/base';
import {
  checkSelectionMode,
  createSelectionCommands,
  type RowSelectionCommands,
  SelectedKeys,
} from '@rolltop/core/internal/collections';
import { useState } from 'react';
import { type ChangeDetails, useControllable } from '../../base/state/use-controllable.js';
import { useMemoWithPrevious } from '../../base/state/use-memo-with-previous.js';
import { useStableCallback } from '../../base/state/use-stable-callback.js';

/** The selection options that List, Table, Tree and `useSelection` all take. */
export interface SelectionStateOptions<Item, ItemKey extends Key> {
  /** How many items a user may select. @defaultValue 'single' */
  selectionMode?: SelectionMode;
  /** The selected keys, as any iterable, when the app keeps them. They need not all be among the items. */
  selection?: Iterable<NoInfer<ItemKey>>;
  /** The keys selected at first. */
  defaultSelection?: Iterable<NoInfer<ItemKey>>;
  /** Called with an immutable iterable that has `has(key)` and `size`. */
  onSelectionChange?: (selection: KeySelection<ItemKey>, details: ChangeDetails<SelectionReason>) => void;
  /** Keeps the user from changing the selection, which still shows. @defaultValue false */
  selectionReadOnly?: boolean;
  /** Whether an item cannot be selected or acted on. It can still take focus. */
  isDisabled?: (item: Item) => boolean;
}

export interface SelectionState<ItemKey extends Key> {
  readonly mode: SelectionMode;
  readonly readOnly: boolean;
  readonly selection: SelectedKeys<ItemKey>;
  readonly commands: RowSelectionCommands<ItemKey>;
  write(selection: SelectedKeys<ItemKey>, reason: SelectionReason): void;
}

const converted = new WeakMap<object, unknown>();

/**
 * Reads each iterable only once: an iterator cannot be read twice, and a long array is too slow to read on every
 * render.
 */
function selectionOf<ItemKey extends Key>(keys: Iterable<ItemKey>): SelectedKeys<ItemKey> {
  if (keys instanceof SelectedKeys) return keys;
  if (!converted.has(keys)) converted.set(keys, SelectedKeys.from(keys));
  // The cast is safe, because the cache entry was made from these same keys.
  return converted.get(keys) as SelectedKeys<ItemKey>;
}

/** Holds a value until the current handler ends, so that a second command in that handler builds on the first. */
function createPending<Value>(): { get(): Value | undefined; set(value: Value): void } {
  let pending: Value | undefined;
  return {
    get: () => pending,
    set(value) {
      pending = value;
      queueMicrotask(() => {
        pending = undefined;
      });
    },
  };
}

export function useSelectionState<Item, ItemKey extends Key>(
  view: RowView<Item, ItemKey>,
  options: SelectionStateOptions<Item, ItemKey>,
  onAnchor?: (key: ItemKey | null) => void,
): SelectionState<ItemKey> {
  const { selectionReadOnly: readOnly = false, isDisabled } = options;
  const mode = checkSelectionMode(options.selectionMode ?? 'single');
  const [initial] = useState(() => selectionOf(options.defaultSelection ?? []));
  const controlled = options.selection === undefined ? undefined : selectionOf(options.selection);
  const [given, setSelection] = useControllable<SelectedKeys<ItemKey>, ChangeDetails<SelectionReason>>(
    controlled,
    initial,
    options.onSelectionChange,
  );
  const { selection } = useMemoWithPrevious<{ given: typeof given; selection: typeof given }>((previous) => {
    if (previous?.given === given) return previous;
    return { given, selection: previous?.selection.equals(given) ? previous.selection : given };
  });

  const [pending] = useState(createPending<{ over: typeof given; next: typeof given }>);
  const read = useStableCallback(() => {
    const change = pending.get();
    return { selection: change?.over === given ? change.next : selection, view, mode, readOnly, isDisabled };
  });
  const write = useStableCallback((next: SelectedKeys<ItemKey>, reason: SelectionReason) => {
    pending.set({ over: given, next });
    setSelection(next, { reason });
  });
  const [commands] = useState(() => createSelectionCommands({ read, write, onAnchor }));
  return { mode, readOnly, selection, commands, write };
}
