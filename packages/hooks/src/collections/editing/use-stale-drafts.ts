'use client';

import type { Key } from '@rolltop/core';
import { useCallback } from 'react';
import { useMessages } from '../../base/messages/use-messages.js';
import { useObserved } from '../../base/signals/use-observed.js';
import { useLayoutEffect } from '../../base/state/use-layout-effect.js';
import { useStableCallback } from '../../base/state/use-stable-callback.js';
import type { RecordLookup } from '../collection/records.js';
import type { EditableColumn } from './editing-options.js';
import { editingMessages } from './messages.js';
import { sameValue } from './same-value.js';
import type { DraftStore, RowDrafts, StoredDraft } from './use-drafts.js';

interface StaleDraftsOptions<Item> {
  readonly drafts: ReadonlyMap<Key, RowDrafts>;
  readonly store: DraftStore;
  readonly records: RecordLookup<Item>;
  readonly columns: readonly EditableColumn<Item>[];
}

interface StaleDraft {
  readonly key: Key;
  readonly column: string;
  readonly draft: StoredDraft;
}

const NONE: readonly StaleDraft[] = [];

/** Drops a refused or failed draft, with a notice, once its row has gone or its cell has been given another value. */
export function useStaleDrafts<Item>(
  { drafts, store, records, columns }: StaleDraftsOptions<Item>,
  notify: (message: string) => void,
): void {
  const translate = useMessages(editingMessages);
  const findStale = useCallback(() => {
    function isStale({ key, column, draft: { expectedValues } }: StaleDraft): boolean {
      if (!expectedValues) return false;
      const item = records.find(key);
      const read = columns.find(({ id }) => id === column)?.read;
      if (item === undefined) return records.complete;
      return read !== undefined && !expectedValues.some((value) => sameValue(value, read(item)));
    }
    const all = [...drafts].flatMap(([key, row]) => Array.from(row, ([column, draft]) => ({ key, column, draft })));
    const stale = all.filter(isStale);
    return stale.length > 0 ? stale : NONE;
  }, [drafts, records, columns]);

  const drop = useStableCallback(({ key, column, draft }: StaleDraft) => {
    if (store.get(key, column) !== draft) return;
    store.set(key, column, undefined);
    notify(translate('editing.dropped', { text: draft.text }));
  });
  const stale = useObserved(findStale);
  useLayoutEffect(() => stale.forEach((each) => drop(each)), [stale, drop]);
}
