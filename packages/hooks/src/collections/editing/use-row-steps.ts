'use client';

import type { Key, KeySelection } from '@rolltop/core';
import { SelectedKeys } from '@rolltop/core/internal/collections';
import { useMessages } from '../../base/messages/use-messages.js';
import { useLatest } from '../../base/state/use-latest.js';
import type { Records, RestoredRow } from '../collection/records.js';
import type { EditableColumn, EditingOptions, UndoStep } from './editing-options.js';
import { editingMessages } from './messages.js';
import { sameValue } from './same-value.js';
import { type Direction, runAll, type Step } from './undo-history.js';

/** Makes an action's step. Where the app has `added` steps of its own for it, those stand in. */
type StepOf = (added: readonly UndoStep[]) => Step;

export interface RowSteps<ItemKey extends Key> {
  /** The key is known once the app has added the row, if it tells. */
  adding(keyOf: () => ItemKey | undefined): StepOf;
  /** To be called before the rows go. */
  deleting(keys: KeySelection<ItemKey>): StepOf;
}

interface RowParts<Item> {
  readonly records: Records<Item>;
  readonly columns: readonly EditableColumn<Item>[];
  /** Moves the cursor to a row, once it shows. */
  readonly show: (key: Key) => void;
  /** Called as the user has rows removed. */
  readonly onRemove: (keys: KeySelection) => void;
}

const unlessAdded =
  (step: Step): StepOf =>
  (added) =>
    added.length > 0 ? { run: (direction) => runAll(added, direction) } : step;

/**
 * The undo steps of adding and deleting rows. Where the app gives no way back, the step says so, which keeps an undo
 * from taking back an earlier edit in its place.
 */
export function useRowSteps<Item, ItemKey extends Key>(
  options: EditingOptions<Item, ItemKey>,
  parts: RowParts<Item>,
): RowSteps<ItemKey> {
  const translate = useMessages(editingMessages);
  const latest = useLatest({ ...parts, options, translate });
  const exists = (key: Key): boolean => latest.current.records.find(key) !== undefined;

  function valuesOf(item: Item | undefined): unknown[] | undefined {
    return item === undefined ? undefined : latest.current.columns.map(({ read }) => read(item));
  }

  /** A step that takes rows away in one direction, and in the other puts them back. */
  function rowStep(
    removal: Direction,
    keysOf: () => KeySelection<ItemKey> | undefined,
    removed: RestoredRow<Item, ItemKey>[] = [],
  ): Step {
    let rows = removed;
    /** What the rows held as the user left them, where they are there. */
    let values: Map<Key, unknown> | undefined;

    function whyNotRemove(keys: KeySelection<ItemKey>): Parameters<typeof translate>[0] | undefined {
      const { records, options: app } = latest.current;
      if (!app.onDelete) return 'editing.irreversible';
      if (records.complete && ![...keys].some(exists)) return 'editing.rowGone';
      const changed = [...(values ?? [])].some(
        ([key, held]) => exists(key) && !sameValue(held, valuesOf(records.find(key))),
      );
      return changed ? 'editing.rowChanged' : undefined;
    }

    return {
      obstacle(direction) {
        const { options: app, translate: text } = latest.current;
        const keys = keysOf();
        if (!keys || keys.all) return text('editing.irreversible');
        if (direction === removal) {
          const reason = whyNotRemove(keys);
          return reason && text(reason);
        }
        // The app may have asked first, and been told to keep them.
        if ([...keys].every(exists)) return '';
        const isWhole = app.onRestore && rows.length > 0;
        return isWhole ? undefined : text('editing.irreversible');
      },
      run(reason) {
        const { records, options: app, onRemove } = latest.current;
        if (reason !== removal) {
          rows = rows.filter(({ key }) => !exists(key));
          return app.onRestore!(rows, { reason });
        }
        const keys = keysOf()!;
        rows = describe(records, keys);
        onRemove(keys);
        return app.onDelete!(keys, { reason });
      },
      onRun: (direction) => direction !== removal && latest.current.show(rows[0]!.key),
      onRendered() {
        const { records } = latest.current;
        const keys = rows.length > 0 ? rows.map(({ key }) => key) : removal === 'undo' ? [...(keysOf() ?? [])] : [];
        values = new Map(keys.filter(exists).map((key) => [key, valuesOf(records.find(key))]));
      },
    };
  }

  function describe(records: Records<Item>, keys: KeySelection<ItemKey>): RestoredRow<Item, ItemKey>[] {
    if (!latest.current.options.onRestore || keys.all) return [];
    // The records have this collection's keys.
    const rows = records.describe(keys) as RestoredRow<Item, ItemKey>[];
    // Some of a server's rows may not be at hand, and putting back the others would pass for the whole.
    return records.complete || [...keys].every(exists) ? rows : [];
  }

  return {
    adding: (keyOf) =>
      unlessAdded(rowStep('undo', () => (keyOf() === undefined ? undefined : SelectedKeys.from([keyOf()!])))),
    deleting(keys) {
      const { records, onRemove } = latest.current;
      const rows = describe(records, keys);
      onRemove(keys);
      return unlessAdded(rowStep('redo', () => keys, rows));
    },
  };
}
