'use client';

import type { ColumnSort, FilterCondition, Items, SortDirection } from '@rolltop/core';
import { type HTMLAttributes, type ReactNode, useCallback } from 'react';
import { keyedContent } from '../../base/items/keyed-content.js';
import { useMessages } from '../../base/messages/use-messages.js';
import { useObserved } from '../../base/signals/use-observed.js';
import { useMemoByInputs } from '../../base/state/use-memo-with-previous.js';
import { type ColumnControl, columnControl, type ColumnParts } from './columns/column-control.js';
import type { ResolvedColumn } from './columns/define-column.js';
import type { ColumnReorder } from './columns/use-column-reorder.js';
import { tableMessages } from './messages.js';
import { summaryMessages } from './summaries/messages.js';
import { type DrawnCell, type TableCellProps, withTabStop } from './use-table-cells.js';

/** A mounted column's heading. */
export interface TableHeader {
  /** The React key for the heading's element. */
  readonly slot: number;
  /** The column's `id`, or `null` in the checkbox column. */
  readonly column: string | null;
  readonly props: TableCellProps & { readonly 'data-pressable': '' | undefined };
  readonly content: ReactNode;
  readonly sort: SortDirection | undefined;
  /** The column's position in a sort by several columns, from 1. */
  readonly sortLevel: number | undefined;
  /** The column's filter and menu buttons, if it has either. */
  readonly controls: ReactNode;
  /** For a resize handle on the heading's edge, if the column is resizable. */
  readonly resizerProps: HTMLAttributes<HTMLElement> | undefined;
}

interface TableHeadersOptions<Item> extends ColumnParts<Item> {
  readonly reorder: ColumnReorder;
  readonly levels: readonly ColumnSort[];
  readonly items: Items<Item>;
  readonly focusedColumn: number | undefined;
  readonly hidden: boolean;
  /** Whether a press on a column's header toggles its exclusion from the summaries, instead of sorting. */
  togglesExclusion(column: ResolvedColumn<Item>): boolean;
  readonly renderMenu: ((column: ColumnControl) => ReactNode) | undefined;
}

const ARIA_SORT = { asc: 'ascending', desc: 'descending' } as const;
const SORT_LEVEL_MESSAGES = { asc: 'table.sortLevel.asc', desc: 'table.sortLevel.desc' } as const;

function controlsOf<Item>(column: ResolvedColumn<Item>, parts: TableHeadersOptions<Item>): ReactNode {
  const { id, label, filter, read, write } = column;
  const { setup, items, renderMenu } = parts;
  if (!filter && !renderMenu) return undefined;
  function setCondition(condition: FilterCondition | undefined): void {
    const others = setup.api.getState().filters.filter((each) => each.column !== id);
    setup.setFilters(condition ? [...others, { ...condition, column: id }] : others);
  }
  const condition = setup.filters.find((each) => each.column === id);
  const values = {
    get length() {
      return items.length;
    },
    at: (index: number) => read(items.at(index)!),
  };
  return [
    keyedContent(filter?.render({ label, condition, setCondition, values, write }), id, 'filter'),
    keyedContent(renderMenu?.(columnControl(column, parts)), id, 'menu'),
  ];
}

export function useTableHeaders<Item>(
  cells: readonly DrawnCell<Item>[],
  given: TableHeadersOptions<Item>,
): readonly TableHeader[] {
  const translate = useMessages(tableMessages);
  const translateSummary = useMessages(summaryMessages);
  const { setup, levels, focusedColumn, hidden, renderMenu, columns } = given;
  const items = columns.shown.some(({ filter }) => filter) && given.items;
  const abilities = columns.shown.map((column) => [given.resize.allows(column), given.togglesExclusion(column)]).join();
  // `given` has new functions on every render, so it is memoized by its data to keep scrolling from rebuilding headers.
  const parts = useMemoByInputs(
    [columns.all, setup.filters, levels, items, focusedColumn, hidden, renderMenu, abilities],
    () => given,
  );

  const build = useCallback(() => {
    const { levels, resize, reorder, hidden } = parts;
    const headers = cells.map(({ slot, column, definition, props: shared }): TableHeader => {
      const { id, label, header = id, sortable = true } = definition;
      const { 'data-editor': editor, 'aria-readonly': readOnly, ...props } = shared;
      const index = props['aria-colindex']! - 1;
      const at = levels.findIndex((level) => level.column === column);
      const sort = levels[at]?.direction;
      const sortLevel = sort && levels.length > 1 ? at + 1 : undefined;
      const controls = column === null || hidden ? undefined : controlsOf(definition, parts);
      const togglesExclusion = parts.togglesExclusion(definition);
      const notes = [
        // ARIA allows `aria-sort` on only one header, so sort levels are given in the description.
        sort && sortLevel && translate(SORT_LEVEL_MESSAGES[sort], { level: sortLevel }),
        'data-excluded' in props
          ? translateSummary('summary.excluded')
          : togglesExclusion && translateSummary('summary.included'),
      ];
      const resizerProps: TableHeader['resizerProps'] = {
        'aria-hidden': true,
        style: { touchAction: 'none' },
        onPointerDown: (event) => resize.startDrag(index, event),
        onClick: (event) => event.preventDefault(),
        onDoubleClick: () => resize.fit(index),
      };
      return {
        slot,
        column,
        sort,
        sortLevel,
        controls,
        resizerProps: !hidden && resize.allows(definition) ? resizerProps : undefined,
        content:
          column === null
            ? translate('table.selection')
            : keyedContent(typeof header === 'function' ? header({ sort }) : header, id),
        props: {
          ...props,
          role: 'columnheader',
          tabIndex: hidden ? undefined : -1,
          'data-pressable': sortable || togglesExclusion ? '' : undefined,
          'aria-label': controls ? label : undefined,
          'aria-sort': sort && at === 0 ? ARIA_SORT[sort] : undefined,
          'aria-description': notes.filter(Boolean).join('. ') || undefined,
          onPointerDown: reorder.startDrag,
        },
      };
    });
    return withTabStop(headers, parts.focusedColumn);
  }, [cells, parts, translate, translateSummary]);
  return useObserved(build);
}
