'use client';

import type { Key } from '@rolltop/core';
import type { HTMLAttributes } from 'react';
import { useMessages } from '../../base/messages/use-messages.js';
import type { CollectionState } from '../collection/collection-state.js';
import { footerProps } from '../collection/footer.js';
import { editingMessages } from '../editing/messages.js';
import type { ResolvedColumn } from './columns/define-column.js';
import { tableMessages } from './messages.js';
import { summaryMessages } from './summaries/messages.js';
import { type DrawnCell, type TableCell, withTabStop } from './use-table-cells.js';

const SUMMARY_NAMES = {
  sum: 'summary.sum',
  mean: 'summary.mean',
  min: 'summary.min',
  max: 'summary.max',
  count: 'summary.count',
} as const;

/** The rows that follow the items and stay in view. */
export interface TableFooter {
  /** For the element around the footer's rows, which comes after the body and the `empty` row. Give it a background. */
  readonly props: HTMLAttributes<HTMLElement>;
  /** The row that adds an item, with its one cell. */
  readonly add:
    | {
        readonly rowProps: HTMLAttributes<HTMLElement>;
        readonly cellProps: HTMLAttributes<HTMLElement>;
        readonly text: string;
      }
    | undefined;
  /** The summary row. A cell has the name of its kind of summary, such as "Total", and the result. */
  readonly summary:
    | {
        readonly rowProps: HTMLAttributes<HTMLElement>;
        readonly cells: readonly (TableCell & { readonly name: string; readonly text: string })[];
      }
    | undefined;
  /** The last row. Its one cell names the hidden columns that have a filter, and pressing it clears those filters. */
  readonly hiddenFilters?: {
    readonly rowProps: HTMLAttributes<HTMLElement>;
    readonly cellProps: HTMLAttributes<HTMLElement>;
    readonly text: string;
    readonly clearText: string;
  };
}

interface FooterParts<Item> {
  readonly cells: readonly DrawnCell<Item>[];
  readonly showsAddRow: boolean;
  /** Set where there is a summary row. */
  readonly summaryOf: ((column: ResolvedColumn<Item>) => string) | undefined;
  readonly hiddenFiltered: readonly ResolvedColumn<Item>[];
  /** The `aria-rowindex` of the footer's first row. */
  readonly firstIndex: number;
  readonly width: number | string | undefined;
}

export function useTableFooter<Item, ItemKey extends Key>(
  { view, cursor, columnCount, footerRows }: CollectionState<Item, ItemKey>,
  { cells, showsAddRow, summaryOf, hiddenFiltered, firstIndex, width }: FooterParts<Item>,
): TableFooter | undefined {
  const translateEditing = useMessages(editingMessages);
  const translateSummary = useMessages(summaryMessages);
  const translate = useMessages(tableMessages);
  if (footerRows === 0) return undefined;
  const rowProps = (at: number): HTMLAttributes<HTMLElement> & { 'data-index': number } => ({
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
    const name = text && typeof summary === 'string' ? translateSummary(SUMMARY_NAMES[summary]) : '';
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

  function wideRow(at: number): { rowProps: HTMLAttributes<HTMLElement>; cellProps: HTMLAttributes<HTMLElement> } {
    const tabIndex = focusedIn(at) === undefined ? -1 : 0;
    return {
      rowProps: rowProps(at),
      cellProps: { role: 'gridcell', 'aria-colindex': 1, 'aria-colspan': columnCount, tabIndex },
    };
  }

  const summaryAt = Number(showsAddRow);
  const labels = hiddenFiltered.map(({ label }) => label).join(', ');
  return {
    props: footerProps(width),
    add: showsAddRow ? { ...wideRow(0), text: translateEditing('editing.add') } : undefined,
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
