'use client';

import type { ColumnSort, SortDirection } from '@rolltop/core';
import { type ReactNode, useCallback } from 'react';
import { keyedContent } from '../collection/keyed-content.js';
import { useMessages } from '../messages/use-messages.js';
import { useObserved } from '../signals/use-observed.js';
import type { AnyColumn } from './columns.js';
import { tableMessages } from './messages.js';
import { type TableCell, type TableCellProps, withTabStop } from './use-table-cells.js';

/** A mounted column's heading. */
export interface TableHeader {
  /** The React key for the heading's element. */
  readonly slot: number;
  /** The column's `id`, or `null` in the checkbox column. */
  readonly column: string | null;
  readonly props: TableCellProps & { readonly 'data-sortable': '' | undefined };
  readonly content: ReactNode;
  readonly sort: SortDirection | undefined;
  /** The column's place in a sort by several, from 1. */
  readonly sortLevel: number | undefined;
}

const ARIA_SORT = { asc: 'ascending', desc: 'descending' } as const;

export function useTableHeaders<Item>(
  columns: readonly AnyColumn<Item>[],
  cells: readonly TableCell[],
  levels: readonly ColumnSort[],
  focusedColumn: number | undefined,
): readonly TableHeader[] {
  const translate = useMessages(tableMessages);
  const build = useCallback(() => {
    const headers = cells.map(({ slot, column, props }): TableHeader => {
      const { id, header = id, sortable = true } = columns[props['aria-colindex']! - 1]!;
      const at = levels.findIndex((level) => level.column === column);
      const sort = levels[at]?.direction;
      const sortLevel = sort && levels.length > 1 ? at + 1 : undefined;
      return {
        slot,
        column,
        sort,
        sortLevel,
        content:
          column === null
            ? translate('table.selection')
            : keyedContent(typeof header === 'function' ? header({ sort }) : header, id),
        props: {
          ...props,
          role: 'columnheader',
          'data-sortable': sortable ? '' : undefined,
          // ARIA allows one sorted header, so further levels are put in words.
          'aria-sort': sort && at === 0 ? ARIA_SORT[sort] : undefined,
          'aria-description':
            sort && sortLevel ? translate(`table.sortLevel.${sort}`, { level: sortLevel }) : undefined,
        },
      };
    });
    return withTabStop(headers, focusedColumn);
  }, [columns, cells, levels, focusedColumn, translate]);
  return useObserved(build);
}
