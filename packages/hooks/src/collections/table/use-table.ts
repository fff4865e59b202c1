'use client';

import type { Key, SelectionMode } from '@rolltop/core';
import type { OwnKey } from '../../base/items/use-keyed-items.js';
import { useCopyRows } from '../clipboard/use-copy-rows.js';
import { HEADER_ROW } from '../collection/places.js';
import { useApi } from '../collection/use-api.js';
import { useCollectionRoot } from '../collection/use-collection-root.js';
import { useCollection } from '../collection/use-collection.js';
import { hasAddRow } from '../editing/editing-options.js';
import { useEditing } from '../editing/use-editing.js';
import { selectionOnPage } from '../paging/page-selection.js';
import { usePageTurning } from '../paging/use-page-turning.js';
import { useQuerySelection } from '../row-source/use-query-selection.js';
import { useRemoteRows } from '../row-source/use-remote-rows.js';
import { useTreeInput } from '../tree/use-tree-input.js';
import type { ResolvedColumn } from './columns/define-column.js';
import { useColumnLayout } from './columns/use-column-layout.js';
import { useColumnReorder } from './columns/use-column-reorder.js';
import { useColumnResize } from './columns/use-column-resize.js';
import { useTableColumns } from './columns/use-table-columns.js';
import { hiddenFilteredColumns, hiddenFiltersInput } from './filtering/hidden-filters.js';
import { serverQueryTest } from './filtering/use-row-filter.js';
import { headerInput } from './header-input.js';
import { useExclusions } from './summaries/use-exclusions.js';
import { useSummaries } from './summaries/use-summaries.js';
import type { TableOptions } from './table-options.js';
import type { TableResult } from './table-result.js';
import { useHeaderCheckbox } from './use-header-checkbox.js';
import { useTableCells } from './use-table-cells.js';
import { useTableFooter } from './use-table-footer.js';
import { useTableFrame } from './use-table-frame.js';
import { useTableHeaders } from './use-table-headers.js';
import { useTableRows } from './use-table-rows.js';
import { useTableState } from './use-table-state.js';
import { useTableView } from './use-table-view.js';

function modeOf<Item, ItemKey extends Key>(options: TableOptions<Item, ItemKey>): SelectionMode {
  const { selectionMode, checkboxes, selection, defaultSelection, onSelectionChange } = options;
  if (selectionMode != null) return selectionMode;
  if (checkboxes) return 'multiple';
  return (selection ?? defaultSelection ?? onSelectionChange) ? 'single' : 'none';
}

const textIn =
  <Item>({ read, write }: ResolvedColumn<Item>) =>
  (item: Item): string =>
    write(read(item));

/** An ARIA grid over any number of rows, which sorts, filters, selects and edits. */
export function useTable<Item, ItemKey extends Key = OwnKey<Item>>(
  options: TableOptions<Item, ItemKey>,
): TableResult<Item, ItemKey> {
  const { isDisabled, resizable = true, reorderable = true, hideHeader = false, summaryColumn } = options;
  const selectionMode = modeOf(options);
  const checkboxes = Boolean(options.checkboxes) && selectionMode !== 'none';

  // State: the columns, rows and selection to show.
  const setup = useTableState(options);
  const exclusions = useExclusions(options);
  const declared = useTableColumns(options, exclusions);
  const arranged = useColumnLayout(declared, setup, checkboxes);
  const { shown: columns, pinned } = arranged;
  const source = useTableView(options, setup, declared, arranged.all);
  const { view, listed, busy, sort, remote, branches, records, hold, holdNew } = source;
  const summaryOf = useSummaries(source, declared, exclusions, options.treeSummary);
  const selection = useQuerySelection(listed, { ...options, selectionMode }, remote, (query) =>
    serverQueryTest(query, arranged.all),
  );
  const showsAddRow = hasAddRow(options);
  const hasSummaryRow = options.columns.some(({ summary }) => summary);
  const hiddenFiltered = options.markHiddenFilters ? hiddenFilteredColumns(setup.filters, arranged.all) : [];
  const footerRows = Number(showsAddRow) + Number(hasSummaryRow) + Number(hiddenFiltered.length > 0);
  const hasHeader = !hideHeader && columns.length > 0;
  const collection = useCollection(options, {
    view,
    selection: selectionOnPage(selection, source.offset),
    busy,
    listing: source.listing,
    loading: remote?.loading,
    columns,
    pinned,
    checkboxes,
    hasHeader,
    footerRows,
  });
  const { virtual } = collection;
  const state = usePageTurning(collection, source, options);
  const { cursor } = state;

  // Input: the keys, clicks and drags that the table handles.
  const treeColumn = branches ? Number(checkboxes) : -1;
  const tree = useTreeInput(state, branches, treeColumn);
  const editing = useEditing(state, options, {
    columns,
    declared,
    editsOnTyping: true,
    editsOnAction: true,
    expandAncestors: tree.expandAncestors,
    records,
    hold,
    holdNew,
  });
  const resize = useColumnResize(state, arranged, resizable);
  const reorder = useColumnReorder(state, arranged, reorderable);
  const togglesExclusion = ({ id, summary }: ResolvedColumn<Item>): boolean =>
    Boolean(
      exclusions.toggleColumn &&
      options.columns.some((own) => own.id === id) &&
      (summary ?? summaryColumn?.of.includes(id)),
    );
  const rootProps = useCollectionRoot(collection, [
    useRemoteRows(remote, collection, selection),
    resize.behaviour,
    reorder.behaviour,
    tree.behaviour,
    headerInput(state, { columns, sort, setup, exclusions, togglesExclusion }),
    hiddenFiltersInput(state, setup, hiddenFiltered),
    ...editing.behaviours,
    useCopyRows(state, columns.slice(Number(checkboxes)).map(textIn), listed),
  ]);

  // Output: the props of the elements to render.
  const { gridProps, firstIndex, footerIndex, ...frame } = useTableFrame(collection, columns, source);
  const edits = options.onEdit !== undefined;
  const cellOptions = {
    treeColumn,
    editing: edits,
    excluded: exclusions.columns,
    dragged: reorder.dragged,
    fontSize: collection.fontSize,
  };
  const cells = useTableCells(columns, virtual.columns, view, cellOptions);
  const headers = useTableHeaders(cells, {
    setup,
    resize,
    reorder,
    togglesExclusion,
    columns: arranged,
    levels: sort,
    items: source.items,
    hidden: hideHeader,
    focusedColumn: cursor?.row === HEADER_ROW ? cursor.column : undefined,
    renderMenu: options.renderColumnMenu,
  });
  const labelColumn = declared.find(({ rowHeader }) => rowHeader) ?? declared[0];
  const rows = useTableRows(virtual.rows, state, {
    cells,
    firstIndex,
    isDisabled,
    branches,
    editing: edits ? editing : undefined,
    excluded: exclusions.rows,
    isStateUnknown: selection.isStateUnknown,
    labelOf: checkboxes ? (options.getLabel ?? (labelColumn && textIn(labelColumn))) : undefined,
  });
  const selectsAll = checkboxes && selectionMode === 'multiple' && !hideHeader;
  const width = virtual.contentProps.style.width;

  return {
    ...useApi(options.apiRef, { ...collection.api, ...editing.api, ...tree.api, ...setup.api, reload: source.reload }),
    ...frame,
    headers,
    rows,
    busy,
    sort,
    tableProps: { ...rootProps, ...gridProps },
    headerCheckboxProps: useHeaderCheckbox(selectsAll, listed, selection, isDisabled, cursor?.row),
    footer: useTableFooter(state, {
      cells,
      showsAddRow,
      summaryOf: hasSummaryRow ? summaryOf : undefined,
      hiddenFiltered,
      firstIndex: footerIndex,
      width,
    }),
    notice: collection.notice,
    rowCount: source.rowCount,
    selection: selection.selection,
  };
}
