'use client';

import type { Key } from '@rolltop/core';
import { useState } from 'react';
import { useMessages } from '../../base/messages/use-messages.js';
import { useStableCallback } from '../../base/state/use-stable-callback.js';
import type { CollectionState } from '../collection/collection-state.js';
import type { RecordLookup } from '../collection/records.js';
import type { CellDraft } from './cell-editor.js';
import type { CellChange, EditableColumn, EditingOptions, EditReason, UndoStep } from './editing-options.js';
import { editingMessages } from './messages.js';
import { sameValue } from './same-value.js';
import { keepSaveOrder } from './save-order.js';
import { runAll, type UndoHistoryStep, type UndoHistory } from './undo-history.js';
import { type DraftStore, isSaving, type PendingSave, type StoredDraft } from './use-drafts.js';

interface CellSavesOptions<Item> {
  readonly records: RecordLookup<Item>;
  readonly columns: readonly EditableColumn<Item>[];
  readonly store: DraftStore;
  readonly history: UndoHistory;
  readonly isEditable: (item: Item, column: EditableColumn<Item>) => boolean;
  /** Moves the cursor to a cell, once its row shows. */
  readonly show: (key: Key, column: string) => void;
}

interface CellSaves<ItemKey extends Key> {
  /** Replaces or drops the draft of a cell that holds `value`. */
  readonly setDraft: (key: Key, column: string, draft: CellDraft | undefined, value?: unknown) => void;
  /** Passes a change to the app, and keeps its draft until the save succeeds. */
  readonly save: (change: CellChange<ItemKey>, draft: CellDraft) => void;
}

/** For each failed save, the value that its cell had before, and the earlier save that this value came from. */
const fallbacks = /* @__PURE__ */ new WeakMap<PendingSave, { readonly value: unknown; readonly from?: PendingSave }>();

/** Sends drafts to the app's `onEdit`, and records them in the undo history. */
export function useCellSaves<Item, ItemKey extends Key>(
  state: CollectionState<Item, ItemKey>,
  { onEdit, editable }: EditingOptions<Item, ItemKey>,
  { records, columns, store, history, isEditable, show }: CellSavesOptions<Item>,
): CellSaves<ItemKey> {
  const translate = useMessages(editingMessages);
  const notify = useStableCallback(state.notify);
  const notifyUnsaved = useStableCallback((message: string) => notify(translate('editing.unsaved', { message })));
  const callOnEdit = useStableCallback((change: CellChange<ItemKey>, reason: EditReason) =>
    onEdit?.(change, { reason }),
  );
  const [{ send, hasPendingSave }] = useState(() => keepSaveOrder(callOnEdit, notifyUnsaved));

  const storeProblem = useStableCallback((key: Key, id: string, draft: StoredDraft) => {
    store.set(key, id, draft);
    const row = state.view.indexOf(key, state.cursor?.row);
    const { visible } = state.viewport.rows;
    const shows = visible && row >= visible.first && row <= visible.last;
    if (!shows) notify(translate('editing.unseen', { message: draft.message ?? '' }));
  });

  const setDraft = useStableCallback((key: Key, id: string, draft: CellDraft | undefined, value?: unknown) => {
    const old = store.get(key, id);
    const save = old?.save;
    if (draft?.status === 'refused' || draft?.status === 'failed') {
      storeProblem(key, id, { ...draft, save, expectedValues: save ? [value, save.value] : [value] });
    } else if (draft) {
      store.set(key, id, { ...draft, save, expectedValues: undefined, forced: !save && hasPendingSave(key, id) });
    } else if (!isSaving(old)) store.set(key, id, save && { ...save.draft, save });
    else {
      old.save.stopWaiting();
      store.set(key, id, undefined);
      notify(translate('editing.abandoned'));
    }
  });

  const readCell = useStableCallback((key: Key, id: string) => {
    const item = records.find(key);
    const column = columns.find((each) => each.id === id);
    if (item === undefined || !column) return undefined;
    // A wholly read-only collection does not lock the cell, because then only the app itself can ask for an undo.
    return { value: column.read(item), label: column.label, locked: editable !== false && !isEditable(item, column) };
  });
  const blockedReasonAt = useStableCallback(
    (key: Key, id: string, expected: readonly unknown[], wasLocked: boolean) => {
      const cell = readCell(key, id);
      if (!cell) return records.complete ? translate('editing.rowGone') : undefined;
      if (cell.locked && !wasLocked) return translate('editing.rowChanged');
      const isUnchanged = expected.some((value) => sameValue(value, cell.value));
      return isUnchanged ? undefined : translate('editing.cellChanged', { label: cell.label });
    },
  );

  function stepFor(
    change: CellChange<ItemKey>,
    earlier: PendingSave | undefined,
    added: readonly UndoStep[],
  ): UndoHistoryStep {
    const { key, column, value } = change;
    /** Returns the value that an undo restores. It skips the values of earlier saves that failed. */
    function previous(): unknown {
      let found = change.previous;
      for (let save = earlier; save && fallbacks.has(save); save = fallbacks.get(save)!.from) {
        found = fallbacks.get(save)!.value;
      }
      return found;
    }
    const own: UndoStep = {
      undo: () => send({ key, column, value: previous(), previous: value }, 'undo'),
      redo: () => send({ key, column, value, previous: previous() }, 'redo'),
    };
    // Holds the value as the app stored it, which may differ from `value`, for example by rounding.
    let stored: unknown[] = [];
    // An edit that locks its own row, as a change of status may, can still be undone.
    let locked = false;
    return {
      blockedReason: (direction) =>
        blockedReasonAt(key, column, [direction === 'undo' ? value : previous(), ...stored], locked),
      run: (direction) => runAll([own, ...added], direction),
      onRun: () => show(key, column),
      onRendered() {
        const cell = readCell(key, column);
        stored = cell ? [cell.value] : [];
        locked = cell?.locked ?? false;
      },
    };
  }

  const save = useStableCallback((change: CellChange<ItemKey>, draft: CellDraft) => {
    const { key, column, value, previous } = change;
    const earlier = store.get(key, column)?.save;
    const isNeeded =
      !Object.is(value, previous) || draft.status === 'failed' || (!earlier && hasPendingSave(key, column));
    if (!isNeeded) return setDraft(key, column, undefined);
    earlier?.stopWaiting();
    let step: UndoHistoryStep;
    let pending: PendingSave | undefined;

    /**
     * Returns whether the cell still shows this save. If a newer draft has replaced it, unlinks the save from that
     * draft.
     */
    function release(): boolean {
      const current = store.get(key, column);
      if (!pending) return true;
      if (current?.save !== pending) return false;
      if (isSaving(current)) return true;
      store.set(key, column, { ...current, save: undefined });
      return false;
    }

    history.perform(
      () => send(change, 'edit'),
      (added) => {
        step = stepFor(change, earlier, added);
        return step;
      },
      {
        onPending() {
          const stopWaiting = (): void => history.stopWaitingFor(step);
          pending = { value, draft: { ...draft, status: 'pending', entry: undefined }, stopWaiting };
          store.set(key, column, { ...pending.draft, save: pending });
        },
        onDone() {
          if (release()) store.set(key, column, undefined);
          if (draft.remark) notify(draft.remark.message);
        },
        onFailed(message) {
          if (pending) fallbacks.set(pending, { value: previous, from: earlier });
          if (!release()) return notifyUnsaved(message);
          // Any of these values is expected, because an app that updates optimistically rolls back at about this time.
          const expectedValues = [previous, value, readCell(key, column)?.value];
          storeProblem(key, column, { ...draft, status: 'failed', message, save: undefined, expectedValues });
        },
      },
    );
  });

  return { setDraft, save };
}
