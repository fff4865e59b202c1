'use client';

import type { Key } from '@rolltop/core';
import { useCallback, useState } from 'react';
import type { CellDraft } from './cell-editor.js';

/** One row's drafts, by column. */
export type RowDrafts = ReadonlyMap<string, CellDraft>;
export type SetDraft = (key: Key, column: string, draft: CellDraft | undefined) => void;

/** Drafts belong to keys, so they stay on their records while rows are sorted, added, hidden or replaced. */
export function useDrafts(): [ReadonlyMap<Key, RowDrafts>, SetDraft] {
  const [drafts, setDrafts] = useState<ReadonlyMap<Key, RowDrafts>>(() => new Map());
  const setDraft = useCallback<SetDraft>((key, column, draft) => {
    setDrafts((all) => {
      const [next, row] = [new Map(all), new Map(all.get(key))];
      if (draft) row.set(column, draft);
      else if (!row.delete(column)) return all;
      if (row.size > 0) return next.set(key, row);
      next.delete(key);
      return next;
    });
  }, []);
  return [drafts, setDraft];
}
