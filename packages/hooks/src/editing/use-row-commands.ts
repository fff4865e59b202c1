'use client';

import type { Key } from '@rolltop/core';
import { type Place, SelectedKeys } from '@rolltop/core/internal';
import { type Behaviour, type CollectionState, isPress } from '../collection/collection-state.js';
import { useMessages } from '../messages/use-messages.js';
import { useCommand } from '../state/use-latest.js';
import { type EditingApi, type EditingOptions, hasAddRow } from './editing-options.js';
import { editingMessages } from './messages.js';
import { messageOf } from './use-edit-history.js';

interface Editable<ItemKey extends Key> {
  readonly columns: readonly { readonly id: string }[];
  canEdit(place: Place): boolean;
  readonly edit: EditingApi<ItemKey>['edit'];
}

/** Adding and deleting rows, from the "add" row and from the row menu. */
export function useRowCommands<Item, ItemKey extends Key>(
  state: CollectionState<Item, ItemKey>,
  options: EditingOptions<Item, ItemKey>,
  { columns, canEdit, edit }: Editable<ItemKey>,
): { rowMenu: EditingApi<ItemKey>['rowMenu']; behaviour: Behaviour | undefined } {
  const { onAdd, onDelete } = options;
  const { view, selection, cursor } = state;
  const say = useMessages(editingMessages);

  function add(after: ItemKey | null): void {
    // A string or number from `onAdd` is the key of the item that it has added.
    const open = (key: unknown): void =>
      void ((typeof key === 'string' || typeof key === 'number') && edit(key as ItemKey));
    const added = onAdd?.({ after });
    if (typeof added !== 'object') return open(added);
    Promise.resolve(added).then(open, (error: unknown) => state.notify(messageOf(error) || say('editing.failed')));
  }

  const rowMenu = useCommand(({ key }: { readonly key: ItemKey }) => {
    const row = view.indexOf(key, cursor?.row);
    const editable = columns.filter((_, column) => canEdit({ row, column }));
    const column = editable.find((each) => each === columns[cursor?.column ?? 0]) ?? editable[0];
    const doomed = (): SelectedKeys<ItemKey> => (selection.has(key) ? selection : SelectedKeys.from([key]));
    return [
      { label: say('editing.insertBelow'), hidden: !onAdd, onAction: () => add(key) },
      { label: say('editing.edit'), hidden: !options.onEdit, disabled: !column, onAction: () => edit(key, column?.id) },
      { label: say('editing.delete'), hidden: !onDelete, danger: true, onAction: () => onDelete?.(doomed()) },
    ];
  });

  function press({ row }: Place): boolean {
    if (row === view.length) add(null);
    return row === view.length;
  }
  const behaviour: Behaviour = {
    onKey: (event, from) => isPress(event) && !event.repeat && press(from),
    onClick: (event, place) => event.detail < 2 && press(place),
  };
  return { rowMenu, behaviour: hasAddRow(options) ? behaviour : undefined };
}
