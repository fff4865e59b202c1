'use client';

import type { Key } from '@rolltop/core';
import type { GridPosition } from '@rolltop/core/internal/base';
import { SelectedKeys } from '@rolltop/core/internal/collections';
import { useMessages } from '../../base/messages/use-messages.js';
import { useStableCallback } from '../../base/state/use-stable-callback.js';
import { type InputBehaviour, type CollectionState, isPress } from '../collection/collection-state.js';
import { type EditingApi, type EditingOptions, hasAddRow } from './editing-options.js';
import { editingMessages } from './messages.js';
import type { UndoHistory } from './undo-history.js';
import type { RowSteps } from './use-row-steps.js';

interface RowCommandsOptions<ItemKey extends Key> {
  readonly columns: readonly { readonly id: string }[];
  canEdit(place: GridPosition): boolean;
  readonly edit: EditingApi<ItemKey>['edit'];
  readonly history: UndoHistory;
  readonly steps: RowSteps<ItemKey>;
  readonly holdNew: ((key: Key, after: Key | null) => void) | undefined;
}

/** Adding and deleting rows, from the "add" row and from the row menu. */
export function useRowCommands<Item, ItemKey extends Key>(
  state: CollectionState<Item, ItemKey>,
  options: EditingOptions<Item, ItemKey>,
  { columns, canEdit, edit, history, steps, holdNew }: RowCommandsOptions<ItemKey>,
): { rowMenu: EditingApi<ItemKey>['rowMenu']; behaviour: InputBehaviour | undefined } {
  const { onAdd, onDelete } = options;
  const { view, selection, cursor } = state;
  const translate = useMessages(editingMessages);
  const onFailed = (message: string): void => state.notify(message || translate('editing.failed'));

  const add = useStableCallback((after: ItemKey | null) => {
    let key: ItemKey | undefined;
    history.perform(
      () => onAdd?.({ after }),
      steps.adding(() => key),
      {
        onDone(result) {
          // A string or number from `onAdd` is the key of the item that it has added.
          if (typeof result !== 'string' && typeof result !== 'number') return;
          key = result as ItemKey;
          holdNew?.(key, after);
          edit(key);
        },
        onFailed,
      },
    );
  });

  const remove = useStableCallback((key: ItemKey) => {
    const keys = selection.has(key) ? selection : SelectedKeys.from([key]);
    history.perform(() => onDelete?.(keys, { reason: 'delete' }), steps.deleting(keys), { onDone() {}, onFailed });
  });

  const rowMenu = useStableCallback(({ key }: { readonly key: ItemKey }) => {
    const row = view.indexOf(key, cursor?.row);
    const editable = columns.filter((_, column) => canEdit({ row, column }));
    const column = editable.find((each) => each === columns[cursor?.column ?? 0]) ?? editable[0];
    return [
      { label: translate('editing.insertBelow'), hidden: !onAdd, onAction: () => add(key) },
      {
        label: translate('editing.edit'),
        hidden: !options.onEdit,
        disabled: !column,
        onAction: () => edit(key, column?.id),
      },
      { label: translate('editing.delete'), hidden: !onDelete, danger: true, onAction: () => remove(key) },
    ];
  });

  function press({ row }: GridPosition): boolean {
    if (row === view.length) add(null);
    return row === view.length;
  }
  const behaviour: InputBehaviour = {
    onKey: (event, from) => isPress(event) && !event.repeat && press(from),
    onClick: (event, place) => event.detail < 2 && press(place),
  };
  return { rowMenu, behaviour: hasAddRow(options) ? behaviour : undefined };
}
