'use client';

import { computed, type Key, untracked } from '@rolltop/core';
import { isPlaceholder, type RowView, sameValues } from '@rolltop/core/internal/base';
import type { ReactNode } from 'react';
import type { VirtualRow } from '../../base/scrolling/use-mounted-rows.js';
import { sameFields } from '../../base/state/use-memo-with-previous.js';
import { useBuiltRows } from '../collection/use-built-rows.js';
import type { DrawnCell } from './use-table-cells.js';

export interface RowWithContents<Item, ItemKey extends Key> extends VirtualRow<Item, ItemKey> {
  /** The content of each cell. */
  readonly values: () => readonly ReactNode[];
  /** The contents that `values` last returned. */
  readonly drawn: { contents: readonly ReactNode[] };
}

const NOTHING: readonly ReactNode[] = [];

/** Gives each cell its own computed signal, so that a changed signal re-renders only the cells that read it. */
function withContents<Item, ItemKey extends Key>(
  row: VirtualRow<Item, ItemKey>,
  cells: readonly DrawnCell<Item>[],
): RowWithContents<Item, ItemKey> {
  const { item, key } = row;
  const drawn = { contents: NOTHING };
  if (isPlaceholder(item)) return { ...row, drawn, values: () => NOTHING };
  const derived = cells.map(({ render, plain }) => (plain ? undefined : computed(() => render(item, key))));
  function values(): readonly ReactNode[] {
    drawn.contents = cells.map(({ render, plain }, at) => (plain ? render(item, key) : derived[at]!.value));
    return drawn.contents;
  }
  return { ...row, drawn, values };
}

/**
 * Adds contents to the rows. After `items` changes, every row is read again, and unchanged rows keep their identity.
 */
export function useRowContents<Item, ItemKey extends Key>(
  rows: readonly VirtualRow<Item, ItemKey>[],
  cells: readonly DrawnCell<Item>[],
  view: RowView<Item, ItemKey>,
): RowWithContents<Item, ItemKey>[] {
  const inputs = rows.map((row) => ({ row, cells, view }));
  return useBuiltRows<(typeof inputs)[number], RowWithContents<Item, ItemKey>>(inputs, ({ row }, previous) => {
    if (previous?.input.cells !== cells || previous.row.item !== row.item) return withContents(row, cells);
    const before = previous.row;
    const fresh = previous.input.view === view ? before : withContents(row, cells);
    if (fresh !== before && !sameValues(before.drawn.contents, untracked(fresh.values))) return fresh;
    const stays =
      before.index === row.index && before.key === row.key && sameFields(before.props.style, row.props.style);
    return stays ? before : { ...before, ...row };
  });
}
