'use client';

import type { Key } from '@rolltop/core';
import { useMemo } from 'react';
import { useMessages } from '../../base/messages/use-messages.js';
import { HEADER_ROW } from '../collection/places.js';
import type { Collection } from '../collection/use-collection.js';
import type { ResolvedColumn } from './columns/define-column.js';
import { headerGroups } from './columns/header-groups.js';
import { tableMessages } from './messages.js';
import type { TableResult } from './table-result.js';
import type { TableView } from './use-table-view.js';

type TableFrameKey = 'headProps' | 'groupRows' | 'headerRowProps' | 'bodyProps' | 'empty';

interface TableFrame<Item, ItemKey extends Key> extends Pick<TableResult<Item, ItemKey>, TableFrameKey> {
  readonly gridProps: { readonly role: string; readonly 'aria-rowcount': number; readonly 'aria-colcount': number };
  /** The `aria-rowindex` of the first row that shows, and of the footer's first. */
  readonly firstIndex: number;
  readonly footerIndex: number;
}

const COLLAPSED_STYLE = { height: 0, overflow: 'hidden' } as const;

/** Returns the props of the elements around the rows, with the ARIA row and column counts. */
export function useTableFrame<Item, ItemKey extends Key>(
  { state, virtual }: Pick<Collection<Item, ItemKey>, 'state' | 'virtual'>,
  columns: readonly ResolvedColumn<Item>[],
  { offset, listed, remote, branches }: Pick<TableView<Item, ItemKey>, 'offset' | 'listed' | 'remote' | 'branches'>,
): TableFrame<Item, ItemKey> {
  const { view, busy, hasHeader, columnSizes, footerRows } = state;
  const translate = useMessages(tableMessages);
  const { width } = virtual.contentProps.style;
  const mounted = virtual.columns;
  const groupRows = useMemo(() => headerGroups(columns, columnSizes, mounted), [columns, columnSizes, mounted]);
  const headRows = groupRows.length + 1;
  const head = useMemo(() => {
    const style = { position: 'sticky', top: 0, zIndex: 1, flex: 'none', minWidth: '100%', width } as const;
    return {
      headProps: { role: 'presentation', style: hasHeader ? style : { ...style, ...COLLAPSED_STYLE } },
      headerRowProps: { role: 'row', 'aria-rowindex': headRows, 'data-index': HEADER_ROW, style: { display: 'flex' } },
    };
  }, [width, hasHeader, headRows]);

  const isEmpty = view.length === 0 && !busy;
  const footerIndex = headRows + listed.length + Number(isEmpty) + 1;
  const rowCount = footerIndex - 1 + footerRows;
  const cellProps = { role: 'gridcell', 'aria-colspan': columns.length || undefined };
  return {
    ...head,
    groupRows,
    footerIndex,
    firstIndex: headRows + offset + 1,
    gridProps: {
      role: branches ? 'treegrid' : 'grid',
      'aria-rowcount': remote && remote.total === undefined ? -1 : rowCount,
      'aria-colcount': columns.length,
    },
    bodyProps: { ...virtual.contentProps, role: virtual.rows.length > 0 ? 'rowgroup' : 'presentation' },
    empty: isEmpty
      ? { rowProps: { role: 'row', 'aria-rowindex': footerIndex - 1 }, cellProps, text: translate('table.empty') }
      : undefined,
  };
}
