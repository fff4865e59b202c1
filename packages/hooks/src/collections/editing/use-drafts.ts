'use client';

import type { Key } from '@rolltop/core';
import { useState } from 'react';
import type { CellDraft } from './cell-editor.js';

/** A value that the app is saving. */
export interface PendingSave {
  readonly value: unknown;
  /** The draft that the cell shows while the save is pending. */
  readonly draft: CellDraft;
  /** Called when the user enters another value, or presses Escape. */
  stopWaiting(): void;
}

export interface StoredDraft extends CellDraft {
  /** The pending save of the draft's cell. The draft belongs to that save, or was entered after it. */
  readonly save?: PendingSave;
  /** For a refused or failed draft, the values that its cell may hold without having been changed from outside. */
  readonly expectedValues?: readonly unknown[];
}

/** One row's drafts, by column. */
export type RowDrafts = ReadonlyMap<string, StoredDraft>;

export interface DraftStore {
  /** Returns a cell's latest draft, including changes that have not rendered yet. */
  get(key: Key, column: string): StoredDraft | undefined;
  set(key: Key, column: string, draft: StoredDraft | undefined): void;
}

/** Whether `draft` belongs to a pending save, and is not a newer draft that is waiting for async rules. */
export const isSaving = (draft: StoredDraft | undefined): draft is StoredDraft & { save: PendingSave } =>
  draft?.save !== undefined && draft.status === 'pending' && !draft.cancel;

/** Drafts belong to keys, so they stay on their records while rows are sorted, added, hidden or replaced. */
export function useDrafts(): [ReadonlyMap<Key, RowDrafts>, DraftStore] {
  const [drafts, setDrafts] = useState<ReadonlyMap<Key, RowDrafts>>(() => new Map());
  const [store] = useState((): DraftStore => {
    const rows = new Map<Key, RowDrafts>();
    return {
      get: (key, column) => rows.get(key)?.get(column),
      set(key, column, draft) {
        const row = new Map(rows.get(key));
        if (row.get(column) === draft) return;
        const cancel = row.get(column)?.cancel;
        if (cancel !== draft?.cancel) cancel?.();
        if (draft) row.set(column, draft);
        else row.delete(column);
        if (row.size > 0) rows.set(key, row);
        else rows.delete(key);
        setDrafts(new Map(rows));
      },
    };
  });
  return [drafts, store];
}
