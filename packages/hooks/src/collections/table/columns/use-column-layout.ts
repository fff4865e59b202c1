'use client';

import type { ColumnLayout } from '@rolltop/core';
import { arrangeColumns, completeLayout } from '@rolltop/core/internal/collections';
import { useMemo, useState } from 'react';
import type { Pinned } from '../../../base/scrolling/scroll-axis.js';
import type { LayoutReason, TableSetup } from '../use-table-state.js';
import { CHECKBOX_COLUMN } from './checkbox-column.js';
import type { ReadyColumn } from './define-column.js';

export interface ArrangedColumns<Item> {
  /** The app's columns in their order, hidden ones too. */
  readonly all: readonly ReadyColumn<Item>[];
  /** Those that show, after the checkbox column if there is one. */
  readonly shown: readonly ReadyColumn<Item>[];
  readonly pinned: Pinned | undefined;
  /** The layout in force, with an entry for every column. */
  layout(): ColumnLayout;
  commit(layout: ColumnLayout, reason: LayoutReason): void;
  /** Shows a layout during a drag, or with `undefined` ends that. */
  preview(layout: ColumnLayout | undefined): void;
}

/** The columns as the user has arranged them. */
export function useColumnLayout<Item>(
  declared: readonly ReadyColumn<Item>[],
  { columns: layout, setColumns }: TableSetup,
  checkboxes: boolean,
): ArrangedColumns<Item> {
  const [previewed, preview] = useState<ColumnLayout>();
  const current = previewed ?? layout;
  const arranged = useMemo(() => {
    const all = arrangeColumns(declared, current);
    const visible = all.filter(({ hidden }) => !hidden);
    // A saved layout may hide all that the app has left, and with no header there would be no menu to show one again.
    const data = visible.length > 0 ? visible : all.slice(0, 1);
    const [atStart = 0, atEnd = 0] = ['start', 'end'].map(
      (side) => data.filter(({ pinned }) => pinned === side).length,
    );
    const pinned: Pinned | undefined =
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
