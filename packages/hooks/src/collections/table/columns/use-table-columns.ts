'use client';

import type { Key } from '@rolltop/core';
import { ownKey } from '@rolltop/core/internal/base';
import { useMemo } from 'react';
import { useSettings } from '../../../base/messages/settings.js';
import { useMemoWithPrevious } from '../../../base/state/use-memo-with-previous.js';
import { type SummedColumn, toSummaryColumn } from '../summaries/summary-column.js';
import type { ExclusionState } from '../summaries/use-exclusions.js';
import type { TableOptions } from '../table-options.js';
import { checkColumns, type ResolvedColumn, resolveColumn } from './define-column.js';

interface OwnColumns<Item> {
  readonly columns: object;
  readonly settings: object;
  readonly own: readonly ResolvedColumn<Item>[];
}

/** The app's columns as it declares them, with the summary column last. */
export function useTableColumns<Item, ItemKey extends Key>(
  { columns, summaryColumn, getKey = ownKey as (item: Item) => ItemKey }: TableOptions<Item, ItemKey>,
  { rows, columns: excluded }: ExclusionState<ItemKey>,
): readonly SummedColumn<Item>[] {
  const settings = useSettings();
  const { own } = useMemoWithPrevious<OwnColumns<Item>>((previous) => {
    const kept = previous?.settings === settings ? previous : undefined;
    if (kept?.columns === columns) return kept;
    const before = new Map(kept?.own.map((column) => [column.id, column]));
    const ready = checkColumns<Item>(columns).map((column) => resolveColumn(column, settings, before.get(column.id)));
    return { columns, settings, own: ready };
  });
  const keyOf = summaryColumn && getKey;
  return useMemo(() => {
    if (!summaryColumn || !keyOf) return own;
    const last = toSummaryColumn(summaryColumn, own, { rows, columns: excluded }, keyOf, settings.locale);
    if (own.some(({ id }) => id === last.id)) {
      throw new Error(`Rolltop: a column has the id "${last.id}". Give summaryColumn another id.`);
    }
    return [...own, resolveColumn(last, settings)];
  }, [own, summaryColumn, rows, excluded, keyOf, settings]);
}
