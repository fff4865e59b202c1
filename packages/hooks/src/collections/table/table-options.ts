import type { Key, SelectionMode } from '@rolltop/core';
import type { ReactNode, Ref } from 'react';
import type { CollectionApi, CollectionOptions } from '../collection/use-collection.js';
import type { EditingApi, EditingOptions } from '../editing/editing-options.js';
import type { TablePageOptions } from '../paging/use-page-view.js';
import type { RowSourceApi, RowSourceOptions } from '../row-source/use-row-source.js';
import type { HierarchyApi, HierarchyOptions } from '../tree/tree-options.js';
import type { ColumnControl } from './columns/column-control.js';
import type { TableColumn } from './columns/define-column.js';
import type { SummaryColumn } from './summaries/summary-column.js';
import type { ExclusionOptions } from './summaries/use-exclusions.js';
import type { TableStateApi, TableStateOptions } from './use-table-state.js';

/** The commands of a Table. */
export interface TableApi<Item, ItemKey extends Key = Key>
  extends CollectionApi<Item, ItemKey>, EditingApi<ItemKey>, HierarchyApi<Item, ItemKey>, RowSourceApi, TableStateApi {}

export interface TableOptions<Item, ItemKey extends Key>
  extends
    RowSourceOptions<Item, ItemKey>,
    CollectionOptions<Item, ItemKey>,
    TableStateOptions,
    EditingOptions<Item, ItemKey>,
    HierarchyOptions<Item, ItemKey>,
    ExclusionOptions<ItemKey>,
    TablePageOptions {
  /** The columns. Each reads `item[id]` unless it has `value`. */
  columns: readonly TableColumn<NoInfer<Item>>[];
  /** Shows only the items that pass. A new function runs over all items, so keep it with `useCallback` on long tables. */
  filter?: (item: Item) => boolean;
  /** Shows only the rows in which each word of this text occurs in some visible column. @defaultValue '' */
  search?: string;
  /** Called with the number of matching rows, on all pages, from the first render on. */
  onRowCountChange?: (count: number) => void;
  /** How many rows a user may select. @defaultValue 'multiple' with `checkboxes`, 'single' with a selection prop, else 'none' */
  selectionMode?: SelectionMode;
  /** Adds a checkbox column. Plain clicks and arrows then leave the selection alone. @defaultValue false */
  checkboxes?: boolean;
  /** Names a row for its checkbox. @defaultValue the value of the row's header, or else of the first column */
  getLabel?: (item: Item) => string;
  /** Whether the user can change the columns' widths. @defaultValue true */
  resizable?: boolean;
  /** Whether the user can move the columns. @defaultValue true */
  reorderable?: boolean;
  /** Draws a menu in each header, as in `(column) => <ColumnMenu column={column} />`. @defaultValue none */
  renderColumnMenu?: (column: ColumnControl) => ReactNode;
  /** Hides the header from sight; screen readers still get it. @defaultValue false */
  hideHeader?: boolean;
  /** Adds a last column that summarizes each row. @defaultValue none */
  summaryColumn?: SummaryColumn<NoInfer<Item>>;
  /** Which items of a tree the summaries cover. With `'roots'`, a filter leaves them blank. @defaultValue 'roots' */
  treeSummary?: 'roots' | 'leaves';
  /** Whether a row in the footer names the hidden columns that have a filter. @defaultValue true in Table, false in useTable */
  markHiddenFilters?: boolean;
  /** Receives the commands. */
  apiRef?: Ref<TableApi<Item, ItemKey>>;
}
