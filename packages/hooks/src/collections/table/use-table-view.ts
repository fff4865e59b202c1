'use client';

import type { ColumnSort, Items, Key, RowQuery } from '@rolltop/core';
import { KeyedItems, RowView } from '@rolltop/core/internal/base';
import { useMemo } from 'react';
import type { RowQueryKeys } from '../../base/scrolling/use-scroll-anchor.js';
import { useLayoutEffect } from '../../base/state/use-layout-effect.js';
import { useStableCallback } from '../../base/state/use-stable-callback.js';
import type { EditedRows } from '../editing/use-editing.js';
import { usePageView } from '../paging/use-page-view.js';
import { type RemoteRows, useRowSource } from '../row-source/use-row-source.js';
import { isHierarchy } from '../tree/use-hierarchy.js';
import { useNestedItems } from '../tree/use-nested-items.js';
import { type TreeState, useTreeRows } from '../tree/use-tree-rows.js';
import type { ResolvedColumn } from './columns/define-column.js';
import { useRowFilter } from './filtering/use-row-filter.js';
import { useArrangedRows } from './sorting/use-arranged-rows.js';
import { useHeldRow } from './sorting/use-held-row.js';
import { useTableSort } from './sorting/use-table-sort.js';
import type { TableOptions } from './table-options.js';
import type { TableSetup } from './use-table-state.js';

export interface TableView<Item, ItemKey extends Key> extends EditedRows<Item> {
  /** The rows that are shown: one page of `listed`, starting at index `offset`. */
  readonly view: RowView<Item, ItemKey>;
  readonly offset: number;
  /** The rows of all pages: those that match, with the one that is being edited held in its place. */
  readonly listed: RowView<Item, ItemKey>;
  /** What the summaries of a flat table cover. */
  readonly matching: RowView<Item, ItemKey>;
  readonly rowCount: number;
  /** The app's own items, with all that are nested in them. */
  readonly items: Items<Item>;
  readonly busy: boolean;
  readonly listing: RowQueryKeys;
  readonly sort: readonly ColumnSort[];
  readonly remote: RemoteRows<Item> | undefined;
  readonly branches: TreeState<Item, ItemKey> | undefined;
  readonly reload: () => Promise<void>;
}

const NONE: readonly never[] = [];

/** A table's rows, from its items, tree or server, through its sort, filters and page. */
export function useTableView<Item, ItemKey extends Key>(
  options: TableOptions<Item, ItemKey>,
  setup: TableSetup,
  declared: readonly ResolvedColumn<Item>[],
  arranged: readonly ResolvedColumn<Item>[],
): TableView<Item, ItemKey> {
  const { sort, criteria } = useTableSort(declared, setup.sort, options.sort ?? options.defaultSort);
  const search = options.search?.trim() ?? '';
  const query = useMemo(
    (): RowQuery => ({
      filters: setup.filters.filter(({ column }) => declared.some(({ id }) => id === column)),
      search,
    }),
    [setup.filters, declared, search],
  );
  const { view: given, records, remote, api } = useRowSource(options, query, sort);
  const isTree = isHierarchy(options);
  if (remote && (isTree || options.filter)) {
    throw new TypeError('Rolltop: load goes with neither filter nor a tree. Use filters, or loadChildren with items.');
  }

  const items = remote ? NONE : given.source;
  const arrangement = JSON.stringify([query, sort]);
  const isPaged = options.pageSize !== undefined;
  const filter = useRowFilter(items, query, arranged, options.filter);
  const branches = useTreeRows(isTree ? given : undefined, options, { filter, criteria, arrangement, isPaged });
  const isFlat = !remote && !isTree;
  const flat = useArrangedRows(given, isFlat ? criteria : NONE, isFlat ? filter : undefined);
  const emptyView = useMemo(() => new RowView(new KeyedItems<Item, ItemKey>(NONE)), []);
  const held = useHeldRow(flat.view, { arrangement, isFiltered: isFlat && filter !== undefined, isPaged });
  const listed = branches ? (branches.rows?.view ?? emptyView) : held.view;
  const rowCount = branches ? listed.length - (branches.rows?.heldCount ?? 0) : flat.view.length;
  const busy = branches?.busy ?? flat.busy;

  const localCount = busy ? undefined : rowCount;
  const count = remote ? remote.total : localCount;
  const report = useStableCallback((known: number) => options.onRowCountChange?.(known));
  useLayoutEffect(() => {
    if (count !== undefined) report(count);
  }, [count, report]);
  const reload = useStableCallback(() => (branches ? branches.reload() : api.reload()));
  const page = usePageView(listed, options, remote !== undefined && remote.total === undefined);
  const nested = useNestedItems(branches?.tree, options.isHidden);
  return {
    ...page,
    listed,
    matching: flat.view,
    rowCount,
    items: nested ?? items,
    records: branches?.records ?? records,
    hold: branches?.hold ?? held.hold,
    holdNew: branches?.holdNew ?? held.holdNew,
    busy,
    listing: {
      query: JSON.stringify([query, page.offset]),
      sort: JSON.stringify(sort),
      filterChanges: branches?.filterChanges ?? flat.filterChanges,
    },
    sort,
    remote,
    branches,
    reload,
  };
}
