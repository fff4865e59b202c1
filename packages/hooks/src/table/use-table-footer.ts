'use client';

import type { Key } from '@rolltop/core';
import type { HTMLAttributes } from 'react';
import type { CollectionState } from '../collection/collection-state.js';
import { footerProps } from '../collection/footer.js';
import { editingMessages } from '../editing/messages.js';
import { useMessages } from '../messages/use-messages.js';
import { summaryMessages } from '../summaries/messages.js';
import { summaryText } from '../summaries/summary-column.js';
import { useSettings } from '../theme/settings.js';
import { type DrawnCell, type TableCell, withTabStop } from './use-table-cells.js';

type Props = HTMLAttributes<HTMLElement>;

/** The rows that follow the items and stay in view. */
export interface TableFooter {
  /** For the element around them, right after the body. Give it a background. */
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
}

interface FooterParts<Item> {
  readonly cells: readonly DrawnCell<Item>[];
  readonly adds: boolean;
  /** The results by column, where there is a summary row. */
  readonly results: ReadonlyMap<string, unknown> | undefined;
  /** The `aria-rowindex` of its first row. */
  readonly firstIndex: number;
  readonly width: number | string | undefined;
}

export function useTableFooter<Item, ItemKey extends Key>(
  { view, cursor, columnCount, footerRows }: CollectionState<Item, ItemKey>,
  { cells, adds, results, firstIndex, width }: FooterParts<Item>,
): TableFooter | undefined {
  const [say, saySummary, { locale }] = [useMessages(editingMessages), useMessages(summaryMessages), useSettings()];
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
    const text = summaryText(results?.get(definition.id), definition, locale);
    const name = text && typeof summary === 'string' ? saySummary(`summary.${summary}`) : '';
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

  const cellProps = { role: 'gridcell', 'aria-colindex': 1, 'aria-colspan': columnCount };
  return {
    props: footerProps(width),
    add: adds
      ? {
          rowProps: rowProps(0),
          cellProps: { ...cellProps, tabIndex: focusedIn(0) === undefined ? -1 : 0 },
          text: say('editing.add'),
        }
      : undefined,
    summary:
      footerRows > Number(adds)
        ? { rowProps: rowProps(footerRows - 1), cells: withTabStop(cells.map(summaryCell), focusedIn(footerRows - 1)) }
        : undefined,
  };
}
