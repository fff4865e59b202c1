'use client';

import type { Key } from '@rolltop/core';
import type { HTMLAttributes } from 'react';
import { useMessages } from '../../base/messages/use-messages.js';
import type { CollectionState } from '../collection/collection-state.js';
import { footerProps } from '../collection/footer.js';
import { editingMessages } from '../editing/messages.js';
import type { ReadyColumn } from './columns/define-column.js';
import { tableMessages } from './messages.js';
import { summaryMessages } from './summaries/messages.js';
import { type DrawnCell, type TableCell, withTabStop } from './use-table-cells.js';

type Props = HTMLAttributes<HTMLElement>;

/** The rows that follow the items and stay in view. */
export interface TableFooter {
  /** For the element around them, after the body and the row for `empty`. Give it a background. */
  readonly props: Props;
  /** The row that adds an item, with its one cell. */
  readonly add: { readonly rowProps: Props; readonly cellProps: Props; readonly text: string } | undefined;
  /** The summary row. A cell has the name of its kind of summary, such as "Total", and the result. */
  readonly summary:
    | {
        readonly rowProps: Props;
        readonly cells: readonly (TableCell & { readonly name: string; readonly text: string })[];
      }
    | undefined;
  /** The last row, whose one cell names the hidden columns that have a filter, and clears those when it is pressed. */
  readonly hiddenFilters?: {
    readonly rowProps: Props;
    readonly cellProps: Props;
    readonly text: string;
    readonly clearText: string;
  };
}

interface FooterParts<Item> {
  readonly cells: readonly DrawnCell<Item>[];
  readonly adds: boolean;
  /** Set where there is a summary row. */
  readonly summaryOf: ((column: ReadyColumn<Item>) => string) | undefined;
  readonly hiddenFiltered: readonly ReadyColumn<Item>[];
  /** The `aria-rowindex` of its first row. */
  readonly firstIndex: number;
  readonly width: number | string | undefined;
}

export function useTableFooter<Item, ItemKey extends Key>(
  { view, cursor, columnCount, footerRows }: CollectionState<Item, ItemKey>,
  { cells, adds, summaryOf, hiddenFiltered, firstIndex, width }: FooterParts<Item>,
): TableFooter | undefined {
  const translateEditing = useMessages(editingMessages);
  const translateSummary = useMessages(summaryMessages);
  const translate = useMessages(tableMessages);
  if (footerRows === 0) return undefined;
  const rowProps = (at: number): Props & { 'data-index': number } => ({
    role: 'row',
    'aria-rowindex': firstIndex + at,
    'data-index': view.length + at,
    style: { display: 'flex' },
  });
  const focusedIn = (at: number): number | undefined => (cursor?.row === view.length + at ? cursor.column : undefined);

  function summaryCell({
    slot,
    column,
    fits,
    definition,
    props,
  }: DrawnCell<Item>): TableCell & { name: string; text: string } {
    const { summary } = definition;
    const text = summaryOf!(definition);
    const name = text && typeof summary === 'string' ? translateSummary(`summary.${summary}`) : '';
    return {
      slot,
      column,
      fits,
      holdsBranch: false,
      name,
      text,
      props: { ...props, role: 'gridcell', 'aria-readonly': true },
    };
  }

  function wideRow(at: number): { rowProps: Props; cellProps: Props } {
    const tabIndex = focusedIn(at) === undefined ? -1 : 0;
    return {
      rowProps: rowProps(at),
      cellProps: { role: 'gridcell', 'aria-colindex': 1, 'aria-colspan': columnCount, tabIndex },
    };
  }

  const summaryAt = Number(adds);
  const labels = hiddenFiltered.map(({ label }) => label).join(', ');
  return {
    props: footerProps(width),
    add: adds ? { ...wideRow(0), text: translateEditing('editing.add') } : undefined,
    summary: summaryOf && {
      rowProps: rowProps(summaryAt),
      cells: withTabStop(cells.map(summaryCell), focusedIn(summaryAt)),
    },
    hiddenFilters:
      hiddenFiltered.length > 0
        ? {
            ...wideRow(footerRows - 1),
            text: translate('table.hiddenFilters', { labels }),
            clearText: translate('table.hiddenFiltersClear'),
          }
        : undefined,
  };
}
