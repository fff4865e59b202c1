'use client';

import type { ColumnLayout } from '@rolltop/core';
import { arrangeColumns, completeLayout } from '@rolltop/core/internal/collections';
import { useMemo, useState } from 'react';
import type { PinnedCounts } from '../../../base/scrolling/scroll-axis.js';
import type { ColumnLayoutChangeReason, TableSetup } from '../use-table-state.js';
import { CHECKBOX_COLUMN } from './checkbox-column.js';
import type { ResolvedColumn } from './define-column.js';

export interface ArrangedColumns<Item> {
  /** The app's columns in their order, hidden ones too. */
  readonly all: readonly ResolvedColumn<Item>[];
  /** The visible columns, preceded by the checkbox column if there is one. */
  readonly shown: readonly ResolvedColumn<Item>[];
  readonly pinned: PinnedCounts | undefined;
  /** The layout in force, with an entry for every column. */
  layout(): ColumnLayout;
  commit(layout: ColumnLayout, reason: ColumnLayoutChangeReason): void;
  /** Shows a layout during a drag, without committing it. `undefined` ends the preview. */
  preview(layout: ColumnLayout | undefined): void;
}

/** The columns as the user has arranged them. */
export function useColumnLayout<Item>(
  declared: readonly ResolvedColumn<Item>[],
  { columns: layout, setColumns }: Pick<TableSetup, 'columns' | 'setColumns'>,
  checkboxes: boolean,
): ArrangedColumns<Item> {
  const [previewed, preview] = useState<ColumnLayout>();
  const current = previewed ?? layout;
  const arranged = useMemo(() => {
    const all = arrangeColumns(declared, current);
    const visible = all.filter(({ hidden }) => !hidden);
    // A saved layout may hide every remaining column. One stays visible, or there would be no menu to show others.
    const data = visible.length > 0 ? visible : all.slice(0, 1);
    const atStart = data.filter(({ pinned }) => pinned === 'start').length;
    const atEnd = data.filter(({ pinned }) => pinned === 'end').length;
    const pinned: PinnedCounts | undefined =
      atStart + atEnd > 0 ? [atStart && atStart + Number(checkboxes), atEnd] : undefined;
    return { all, pinned, shown: checkboxes ? [CHECKBOX_COLUMN, ...data] : data };
  }, [declared, current, checkboxes]);
  return {
    ...arranged,
    layout: () =>
      completeLayout(
        layout,
        declared.map(({ id }) => id),
      ),
    commit(next, reason) {
      preview(undefined);
      setColumns(next, reason);
    },
    preview,
  };
}
