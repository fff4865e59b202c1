'use client';

import type { Key } from '@rolltop/core';
import type { RowView } from '@rolltop/core/internal';
import { type HTMLAttributes, type ReactNode, useMemo } from 'react';
import { keyedContent } from '../collection/keyed-content.js';
import type { VirtualColumn } from '../scrolling/use-mounted-columns.js';
import { useRevised } from '../state/use-revised.js';
import { useSettings } from '../theme/settings.js';
import { cellText, naturalAlign } from './cell-text.js';
import { CHECKBOX_COLUMN } from './checkbox-column.js';
import { type AnyColumn, type ColumnAlign, readerOf } from './columns.js';

export interface TableCellProps extends HTMLAttributes<HTMLElement> {
  readonly 'data-align': ColumnAlign | undefined;
}

/** A mounted column's cell. Rows share these objects, so a row costs no allocation per cell. */
export interface TableCell {
  /** The React key for the cell's element. */
  readonly slot: number;
  /** The column's `id`, or `null` in the checkbox column. */
  readonly column: string | null;
  readonly props: TableCellProps;
}

export interface DrawnCell<Item> extends TableCell {
  readonly render: (item: Item, key: Key) => ReactNode;
  /** Whether `render` only reads a field, and so calls none of the app's functions. */
  readonly plain: boolean;
}

function rendererOf<Item>(column: AnyColumn<Item>, locale: string): DrawnCell<Item>['render'] {
  const { id, cell, reuse } = column;
  const read = readerOf(column);
  if (!cell) return (item) => cellText(read(item), locale);
  return (item, key) => {
    const content = cell({ item, value: read(item) });
    return reuse ? keyedContent(content, id) : keyedContent(content, id, key);
  };
}

/** The cells of every row. One changes when its column, its place or the rows do, and only then is it drawn again. */
export function useTableCells<Item>(
  columns: readonly AnyColumn<Item>[],
  mounted: readonly VirtualColumn[],
  view: RowView<Item>,
): readonly DrawnCell<Item>[] {
  const { locale } = useSettings();
  const { source } = view;
  const inputs = useMemo(() => ({ columns, view, locale }), [columns, view, locale]);

  return useRevised<{ inputs: object; mounted: typeof mounted; cells: DrawnCell<Item>[] }>((previous) => {
    const kept = previous?.inputs === inputs ? previous : undefined;
    if (kept?.mounted === mounted) return kept;
    const cells = mounted.map((place): DrawnCell<Item> => {
      const known = kept?.cells[kept.mounted.indexOf(place)];
      if (known) return known;
      const { slot, index, style } = place;
      const column = columns[index]!;
      const align = column.align ?? naturalAlign(source, readerOf(column));
      return {
        slot,
        column: column === CHECKBOX_COLUMN ? null : column.id,
        render: rendererOf(column, locale),
        plain: !column.value && !column.cell,
        props: {
          role: 'gridcell',
          tabIndex: -1,
          'aria-colindex': index + 1,
          'data-align': align === 'start' ? undefined : align,
          style,
        },
      };
    });
    return { inputs, mounted, cells };
  }).cells;
}

/** `cells` with the one in `column` as the tab stop. */
export function withTabStop<Cell extends { readonly props: TableCellProps }>(
  cells: readonly Cell[],
  column: number | undefined,
): readonly Cell[] {
  if (column === undefined) return cells;
  return cells.map((cell) =>
    cell.props['aria-colindex'] === column + 1 ? { ...cell, props: { ...cell.props, tabIndex: 0 } } : cell,
  );
}
