'use client';

import type { ColumnSort, Key, KeySelection, SelectionMode } from '@rolltop/core';
import { type HTMLAttributes, useMemo } from 'react';
import { HEADER_ROW } from '../collection/places.js';
import {
  type CollectionApi,
  type CollectionOptions,
  type BoxElementProps,
  useCollection,
} from '../collection/use-collection.js';
import { type OwnKey, useKeyedItems } from '../collection/use-keyed-items.js';
import { useMessages } from '../messages/use-messages.js';
import { useSelectionState } from '../selection/use-selection-state.js';
import { useArrangedRows } from '../sorting/use-arranged-rows.js';
import { useSettings } from '../theme/settings.js';
import { cellText } from './cell-text.js';
import { CHECKBOX_COLUMN, type TableCheckboxProps } from './checkbox-column.js';
import { checkColumns, readerOf, type TableColumn } from './columns.js';
import { tableMessages } from './messages.js';
import { useHeaderCheckbox } from './use-header-checkbox.js';
import { useTableCells } from './use-table-cells.js';
import { type TableHeader, useTableHeaders } from './use-table-headers.js';
import { type TableRow, useTableRows } from './use-table-rows.js';
import { type TableSortOptions, useTableSort } from './use-table-sort.js';

export interface TableOptions<Item, ItemKey extends Key> extends CollectionOptions<Item, ItemKey>, TableSortOptions {
  /** The columns. Each reads `item[id]` unless it has `value`. */
  columns: readonly TableColumn<NoInfer<Item>>[];
  /** Shows only the items that pass. A new function runs over all items, so keep it with `useCallback` on long tables. */
  filter?: (item: Item) => boolean;
  /** How many rows a user may select. @defaultValue 'multiple' with `checkboxes`, 'single' with a selection prop, else 'none' */
  selectionMode?: SelectionMode;
  /** Adds a checkbox column. Plain clicks and arrows then leave the selection alone. @defaultValue false */
  checkboxes?: boolean;
  /** Names a row for its checkbox. @defaultValue the first column's value */
  getLabel?: (item: Item) => string;
}

type Props = HTMLAttributes<HTMLElement>;

export interface TableResult<Item, ItemKey extends Key> extends CollectionApi<Item, ItemKey> {
  /** For the grid, which scrolls. Give it a height and a label. */
  readonly tableProps: BoxElementProps;
  /** For its first child, the sticky row of headings. Give it a background. */
  readonly headerRowProps: Props;
  readonly headers: readonly TableHeader[];
  /** For the `<input>` above the checkbox column, where several rows can be selected. */
  readonly headerCheckboxProps: TableCheckboxProps | undefined;
  /** For its second child, which holds the rows. */
  readonly bodyProps: BoxElementProps;
  readonly rows: readonly TableRow<Item, ItemKey>[];
  /** Set while no row matches: props for a row after the body and its one cell, and the default text. */
  readonly empty: { readonly rowProps: Props; readonly cellProps: Props; readonly text: string } | undefined;
  /** How many rows pass the filter. */
  readonly rowCount: number;
  /** Whether the rows on show are about to be replaced by a sort or filter that is under way. */
  readonly busy: boolean;
  readonly sort: readonly ColumnSort[];
  readonly selection: KeySelection<ItemKey>;
}

function modeOf<Item, ItemKey extends Key>(options: TableOptions<Item, ItemKey>): SelectionMode {
  const { selectionMode, checkboxes, selection, defaultSelection, onSelectionChange } = options;
  return (
    selectionMode ??
    (checkboxes ? 'multiple' : (selection ?? defaultSelection ?? onSelectionChange) ? 'single' : 'none')
  );
}

/** An ARIA grid over any number of rows, which sorts, filters and selects. */
export function useTable<Item, ItemKey extends Key = OwnKey<Item>>(
  options: TableOptions<Item, ItemKey>,
): TableResult<Item, ItemKey> {
  const { isDisabled } = options;
  const { locale } = useSettings();
  const selectionMode = modeOf(options);
  const checkboxes = Boolean(options.checkboxes) && selectionMode !== 'none';
  const dataColumns = useMemo(() => checkColumns<Item>(options.columns), [options.columns]);
  const columns = useMemo(
    () => (checkboxes ? [CHECKBOX_COLUMN, ...dataColumns] : dataColumns),
    [checkboxes, dataColumns],
  );

  const { sort, criteria, cycle } = useTableSort(dataColumns, options);
  const { view, busy } = useArrangedRows(useKeyedItems(options), criteria, options.filter);
  const selection = useSelectionState(view, { ...options, selectionMode });

  function pressHeader(index: number, shift: boolean, reason: 'keyboard' | 'pointer'): void {
    if (!checkboxes || index > 0) cycle(columns[index]!, shift, reason);
    else if (selectionMode === 'multiple') selection.commands.toggleAll();
  }
  const { virtual, cursor, rootProps, api } = useCollection(options, {
    view,
    selection,
    busy,
    columns,
    checkboxes,
    pressHeader,
  });

  const cells = useTableCells(columns, virtual.columns, view);
  const headers = useTableHeaders(columns, cells, sort, cursor?.row === HEADER_ROW ? cursor.column : undefined);
  const headerCheckboxProps = useHeaderCheckbox(
    checkboxes && selectionMode === 'multiple',
    view,
    selection,
    isDisabled,
    cursor?.row,
  );
  const { getLabel = (item: Item) => cellText(dataColumns[0] && readerOf(dataColumns[0])(item), locale) } = options;
  const rows = useTableRows(virtual.rows, {
    view,
    cells,
    cursor,
    selection,
    isDisabled,
    labelOf: checkboxes ? getLabel : undefined,
  });

  const translate = useMessages(tableMessages);
  const isEmpty = view.length === 0 && !busy;
  const { width } = virtual.contentProps.style;
  const headerRowProps = useMemo(
    () => ({
      role: 'row',
      'aria-rowindex': 1,
      'data-index': HEADER_ROW,
      style: { position: 'sticky', top: 0, zIndex: 1, display: 'flex', flex: 'none', minWidth: '100%', width } as const,
    }),
    [width],
  );
  return {
    ...api,
    tableProps: {
      ...rootProps,
      role: 'grid',
      'aria-rowcount': 1 + (isEmpty ? 1 : view.length),
      'aria-colcount': columns.length,
    },
    headerRowProps,
    headers,
    headerCheckboxProps,
    bodyProps: { ...virtual.contentProps, role: rows.length > 0 ? 'rowgroup' : 'presentation' },
    rows,
    empty: isEmpty
      ? {
          rowProps: { role: 'row', 'aria-rowindex': 2 },
          cellProps: { role: 'gridcell', 'aria-colspan': columns.length || undefined },
          text: translate('table.empty'),
        }
      : undefined,
    rowCount: view.length,
    busy,
    sort,
    selection: selection.selection,
  };
}
