'use client';

import { computed, type Key } from '@rolltop/core';
import type { Place, RowView } from '@rolltop/core/internal';
import type { HTMLAttributes, ReactNode } from 'react';
import { useBuiltRows } from '../collection/use-built-rows.js';
import type { ItemEntry } from '../collection/use-collection.js';
import { useMessages } from '../messages/use-messages.js';
import type { VirtualRow } from '../scrolling/use-mounted-rows.js';
import type { SelectionState } from '../selection/use-selection-state.js';
import { checkboxProps, type TableCheckboxProps } from './checkbox-column.js';
import { tableMessages } from './messages.js';
import { type DrawnCell, type TableCell, withTabStop } from './use-table-cells.js';

/** A mounted row. It is the same object for as long as nothing in it changes, so `memo` can skip it. */
export interface TableRow<Item, ItemKey extends Key = Key> extends ItemEntry<Item, ItemKey> {
  /** The React key for the row's element. */
  readonly slot: number;
  readonly selected: boolean;
  readonly disabled: boolean;
  readonly props: HTMLAttributes<HTMLElement>;
  readonly cells: readonly TableCell[];
  /** Gives the content of each of `cells`. Pass it to `useObserved` to follow the signals that they read. */
  readonly render: () => readonly ReactNode[];
  /** For the `<input>` in the checkbox column, where there is one. */
  readonly checkboxProps: TableCheckboxProps | undefined;
}

interface RowParts<Item, ItemKey extends Key> {
  readonly view: RowView<Item, ItemKey>;
  readonly cells: readonly DrawnCell<Item>[];
  readonly cursor: Place | undefined;
  readonly selection: SelectionState<ItemKey>;
  readonly isDisabled: ((item: Item) => boolean) | undefined;
  /** Names a row's checkbox. Without it, rows have none. */
  readonly labelOf: ((item: Item) => string) | undefined;
}

/** Each cell is derived by itself, so a signal redraws the cells that read it and gives the others as they were. */
function rowRenderer<Item>(cells: readonly DrawnCell<Item>[], item: Item, key: Key): () => ReactNode[] {
  const derived = cells.map(({ render, plain }) => (plain ? undefined : computed(() => render(item, key))));
  return () => cells.map(({ render, plain }, at) => (plain ? render(item, key) : derived[at]!.value));
}

export function useTableRows<Item, ItemKey extends Key>(
  rows: readonly VirtualRow<Item, ItemKey>[],
  { view, cells, cursor, selection: { selection, mode, readOnly }, isDisabled, labelOf }: RowParts<Item, ItemKey>,
): TableRow<Item, ItemKey>[] {
  const translate = useMessages(tableMessages);
  const inputs = rows.map((row) => ({
    row,
    cells,
    readOnly,
    selected: mode === 'none' ? undefined : selection.hasRow(view.source, view.sourceIndex(row.index)),
    disabled: isDisabled?.(row.item) ?? false,
    focusedColumn: row.index === cursor?.row ? cursor.column : undefined,
    label: labelOf?.(row.item),
    translate,
  }));
  return useBuiltRows<(typeof inputs)[number], TableRow<Item, ItemKey>>(
    inputs,
    (
      { row: { slot, item, key, index, props }, selected, disabled, focusedColumn, label },
      previous,
    ): TableRow<Item, ItemKey> => ({
      slot,
      item,
      key,
      index,
      disabled,
      selected: selected ?? false,
      cells: withTabStop(cells, focusedColumn),
      render:
        previous?.input.cells === cells && previous.row.item === item
          ? previous.row.render
          : rowRenderer(cells, item, key),
      checkboxProps:
        label === undefined
          ? undefined
          : checkboxProps(translate('table.selectRow', { label }), selected ?? false, disabled || readOnly),
      props: {
        ...props,
        style: { ...props.style, display: 'flex' },
        role: 'row',
        'aria-rowindex': index + 2,
        'aria-selected': selected,
        'aria-disabled': disabled || undefined,
      },
    }),
  );
}
