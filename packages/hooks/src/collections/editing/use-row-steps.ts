'use client';

import type { Key, KeySelection } from '@rolltop/core';
import { SelectedKeys } from '@rolltop/core/internal/collections';
import { useMessages } from '../../base/messages/use-messages.js';
import { useLatest } from '../../base/state/use-latest.js';
import type { RecordLookup, RestoredRow } from '../collection/records.js';
import type { EditableColumn, EditingOptions, UndoStep } from './editing-options.js';
import { editingMessages } from './messages.js';
import { sameValue } from './same-value.js';
import { type UndoDirection, runAll, type UndoHistoryStep } from './undo-history.js';

/** Makes an action's undo step. If the app has `added` steps of its own for the action, those are used instead. */
type CreateUndoStep = (added: readonly UndoStep[]) => UndoHistoryStep;

export interface RowSteps<ItemKey extends Key> {
  /** `keyOf` gives the new row's key once `onAdd` has returned one. */
  adding(keyOf: () => ItemKey | undefined): CreateUndoStep;
  /** Creates the step for a deletion. Call it before the rows are deleted. */
  deleting(keys: KeySelection<ItemKey>): CreateUndoStep;
}

interface RowStepsOptions<Item> {
  readonly records: RecordLookup<Item>;
  readonly columns: readonly EditableColumn<Item>[];
  /** Moves the cursor to a row, once it shows. */
  readonly show: (key: Key) => void;
  /** Called just before rows are deleted by the user, an undo or a redo. */
  readonly onRemove: (keys: KeySelection) => void;
}

const preferAppSteps =
  (step: UndoHistoryStep): CreateUndoStep =>
  (added) =>
    added.length > 0 ? { run: (direction) => runAll(added, direction) } : step;

/**
 * Creates the undo steps for adding and deleting rows. If the app offers no way to reverse an action, its step reports
 * that, so that an undo does not reverse an earlier edit instead.
 */
export function useRowSteps<Item, ItemKey extends Key>(
  options: EditingOptions<Item, ItemKey>,
  parts: RowStepsOptions<Item>,
): RowSteps<ItemKey> {
  const latest = useLatest({ ...parts, options, translate: useMessages(editingMessages) });
  const exists = (key: Key): boolean => latest.current.records.find(key) !== undefined;

  function valuesOf(item: Item | undefined): unknown[] | undefined {
    return item === undefined ? undefined : latest.current.columns.map(({ read }) => read(item));
  }

  /** Creates a step that deletes rows when run in the direction `removal`, and restores them in the other. */
  function rowStep(
    removal: UndoDirection,
    keysOf: () => KeySelection<ItemKey> | undefined,
    removed: RestoredRow<Item, ItemKey>[] = [],
  ): UndoHistoryStep {
    let rows = removed;
    /** Each row's values as the user left them, for the rows that exist. */
    let values: Map<Key, unknown> | undefined;

    function whyNotRemove(keys: KeySelection<ItemKey>): keyof (typeof editingMessages)['en'] | undefined {
      const { records, options: app } = latest.current;
      if (!app.onDelete) return 'editing.irreversible';
      if (records.complete && ![...keys].some(exists)) return 'editing.rowGone';
      const changed = [...(values ?? [])].some(
        ([key, before]) => exists(key) && !sameValue(before, valuesOf(records.find(key))),
      );
      return changed ? 'editing.rowChanged' : undefined;
    }

    return {
      blockedReason(direction) {
        const { options: app, translate } = latest.current;
        const keys = keysOf();
        if (!keys || keys.all) return translate('editing.irreversible');
        if (direction === removal) {
          const reason = whyNotRemove(keys);
          return reason && translate(reason);
        }
        // The rows still exist, so the step is skipped. The app may have asked for confirmation and the user declined.
        if ([...keys].every(exists)) return '';
        const canRestore = app.onRestore && rows.length > 0;
        return canRestore ? undefined : translate('editing.irreversible');
      },
      run(reason) {
        const { records, options: app, onRemove } = latest.current;
        if (reason !== removal) {
          rows = rows.filter(({ key }) => !exists(key));
          return app.onRestore!(rows, { reason });
        }
        const keys = keysOf()!;
        rows = rowsToRestore(records, keys);
        onRemove(keys);
        return app.onDelete!(keys, { reason });
      },
      onRun(direction) {
        if (direction !== removal) latest.current.show(rows[0]!.key);
      },
      onRendered() {
        const { records } = latest.current;
        let keys = rows.map(({ key }) => key);
        if (keys.length === 0 && removal === 'undo') keys = [...(keysOf() ?? [])];
        values = new Map(keys.filter(exists).map((key) => [key, valuesOf(records.find(key))]));
      },
    };
  }

  function rowsToRestore(records: RecordLookup<Item>, keys: KeySelection<ItemKey>): RestoredRow<Item, ItemKey>[] {
    if (!latest.current.options.onRestore || keys.all) return [];
    // The cast is safe, because `records` holds this collection's keys.
    const rows = records.toRestoredRows(keys) as RestoredRow<Item, ItemKey>[];
    // Some of a server's rows may not be loaded, and restoring only the others would look like a complete undo.
    return records.complete || [...keys].every(exists) ? rows : [];
  }

  return {
    adding: (keyOf) =>
      preferAppSteps(rowStep('undo', () => (keyOf() === undefined ? undefined : SelectedKeys.from([keyOf()!])))),
    deleting(keys) {
      const { records, onRemove } = latest.current;
      const rows = rowsToRestore(records, keys);
      onRemove(keys);
      return preferAppSteps(rowStep('redo', () => keys, rows));
    },
  };
}
