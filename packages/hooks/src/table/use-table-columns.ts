'use client';

import type { Key } from '@rolltop/core';
import { ownKey } from '@rolltop/core/internal';
import { useMemo } from 'react';
import { type SummedColumn, toSummaryColumn } from '../summaries/summary-column.js';
import type { ExclusionState } from '../summaries/use-exclusions.js';
import { useSettings } from '../theme/settings.js';
import { checkColumns, readyColumn } from './columns.js';
import type { TableOptions } from './table-options.js';

/** The app's columns as it declares them, with the summary column last. */
export function useTableColumns<Item, ItemKey extends Key>(
  { columns, summaryColumn, getKey = ownKey as (item: Item) => ItemKey }: TableOptions<Item, ItemKey>,
  { rows, columns: excluded }: ExclusionState<ItemKey>,
): readonly SummedColumn<Item>[] {
  const settings = useSettings();
  const own = useMemo(
    () => checkColumns<Item>(columns).map((column) => readyColumn(column, settings)),
    [columns, settings],
  );
  const keyOf = summaryColumn && getKey;
  return useMemo(() => {
    if (!summaryColumn || !keyOf) return own;
    const last = toSummaryColumn(summaryColumn, own, { rows, columns: excluded }, keyOf);
    if (own.some(({ id }) => id === last.id)) {
      throw new Error(`Rolltop: a column has the id "${last.id}". Give summaryColumn another id.`);
    }
    return [...own, readyColumn(last, settings)];
  }, [own, summaryColumn, rows, excluded, keyOf, settings]);
}
