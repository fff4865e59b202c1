'use client';

import type { Items, Key } from '@rolltop/core';
import { isShortText, type RowView } from '@rolltop/core/internal/base';
import { type HTMLAttributes, type ReactNode, useMemo } from 'react';
import { keyedContent } from '../../base/items/keyed-content.js';
import type { VirtualColumn } from '../../base/scrolling/use-mounted-columns.js';
import { useMemoWithPrevious } from '../../base/state/use-memo-with-previous.js';
import { type ColumnAlign, naturalAlign } from './cell-text.js';
import { CHECKBOX_COLUMN } from './columns/checkbox-column.js';
import type { ResolvedColumn } from './columns/define-column.js';

/** The horizontal padding that a cell is assumed to have, both sides together, in pixels. */
const PADDING = 24;

/** The props for the element of a table's cell or header. */
export interface TableCellProps extends HTMLAttributes<HTMLElement> {
  readonly 'data-align': ColumnAlign | undefined;
  /** On a pinned cell, which needs a background. `edge` marks the one beside the cells that scroll. */
  readonly 'data-pinned'?: 'start' | 'end' | 'start edge' | 'end edge';
  /** On a cell that may hold an editor, and so needs to be positioned. */
  readonly 'data-editor'?: '' | undefined;
  readonly 'data-excluded'?: '' | undefined;
  readonly 'data-dragging'?: '' | undefined;
}

/** A mounted column's cell. Rows share these objects, so a row costs no allocation per cell. */
export interface TableCell {
  /** The React key for the cell's element. */
  readonly slot: number;
  /** The column's `id`, or `null` in the checkbox column. */
  readonly column: string | null;
  /** Whether this cell shows the row's `branch` in a tree. */
  readonly holdsBranch: boolean;
  /** Whether `content` is a text that is sure to fit, so that the cell can skip the cost of clipping. */
  readonly fits: (content: ReactNode) => boolean;
  readonly props: TableCellProps;
}

export interface DrawnCell<Item> extends TableCell {
  readonly definition: ResolvedColumn<Item>;
  readonly render: (item: Item, key: Key) => ReactNode;
  /** Whether `render` only reads a field, and so calls none of the app's functions. */
  readonly plain: boolean;
}

export interface TableCellsOptions {
  /** The index of the column that shows the hierarchy, or -1. */
  readonly treeColumn: number;
  readonly editing: boolean;
  readonly excluded: ReadonlySet<string>;
  readonly dragged: string | undefined;
  readonly fontSize: number;
}

function rendererOf<Item>({ id, cell, reuse, read, write }: ResolvedColumn<Item>): DrawnCell<Item>['render'] {
  if (!cell) return (item) => write(read(item));
  return (item, key) => {
    const content = cell({ item, value: read(item) });
    return reuse ? keyedContent(content, id) : keyedContent(content, id, key);
  };
}

function pinOf(mounted: readonly VirtualColumn[], at: number): TableCellProps['data-pinned'] {
  const { position, insetInlineStart } = mounted[at]!.style;
  if (!position) return undefined;
  const side = insetInlineStart === undefined ? 'end' : 'start';
  return mounted[side === 'start' ? at + 1 : at - 1]?.style.position ? side : `${side} edge`;
}

type ColumnAligns = ReadonlyMap<string, ColumnAlign | undefined>;

/** Each column's alignment. While a column's values are blank or not loaded, it keeps its previous alignment. */
function useAligns<Item>(columns: readonly ResolvedColumn<Item>[], items: Items<Item>): ColumnAligns {
  return useMemoWithPrevious<{ columns: typeof columns; items: typeof items; aligns: ColumnAligns }>((previous) => {
    if (previous?.columns === columns && previous.items === items) return previous;
    const before = previous?.aligns;
    const aligns = new Map(
      columns.map(({ id, align, read }) => [id, align ?? naturalAlign(items, read) ?? before?.get(id)]),
    );
    const same = before && columns.every(({ id }) => aligns.get(id) === before.get(id));
    return { columns, items, aligns: same ? before : aligns };
  }).aligns;
}

/**
 * Builds the cell objects that all rows share. A cell changes, and so re-renders, only if its column or position does.
 */
export function useTableCells<Item>(
  columns: readonly ResolvedColumn<Item>[],
  mounted: readonly VirtualColumn[],
  view: RowView<Item>,
  { treeColumn, editing, excluded, dragged, fontSize }: TableCellsOptions,
): readonly DrawnCell<Item>[] {
  const aligns = useAligns(columns, view.source);
  const inputs = useMemo(
    () => ({ columns, aligns, treeColumn, editing, excluded, dragged, fontSize }),
    [columns, aligns, treeColumn, editing, excluded, dragged, fontSize],
  );

  interface CellsMemo {
    readonly inputs: object;
    readonly mounted: typeof mounted;
    readonly cells: DrawnCell<Item>[];
  }
  return useMemoWithPrevious<CellsMemo>((previous) => {
    const kept = previous?.inputs === inputs ? previous : undefined;
    if (kept?.mounted === mounted) return kept;

    const cells = mounted.map((place, at): DrawnCell<Item> => {
      const known = kept?.cells[kept.mounted.indexOf(place)];
      if (known) return known;
      const { slot, index, style } = place;
      const column = columns[index]!;
      const { id, value, cell, format, editor } = column;
      const ems = (Number(style.width) - PADDING) / fontSize;
      const align = aligns.get(id);
      const pin = pinOf(mounted, at);
      return {
        slot,
        column: column === CHECKBOX_COLUMN ? null : id,
        holdsBranch: index === treeColumn,
        fits: (content) => typeof content === 'string' && isShortText(content, ems),
        definition: column,
        render: rendererOf(column),
        plain: !value && !cell && !format && !editor,
        // Unset props are left out, because React goes through every prop of every cell that it updates.
        props: {
          role: column.rowHeader ? 'rowheader' : 'gridcell',
          tabIndex: -1,
          'aria-colindex': index + 1,
          'data-align': align === 'start' || index === treeColumn ? undefined : align,
          style,
          ...(pin && { 'data-pinned': pin }),
          ...(editing && (editor ? { 'data-editor': '' } : { 'aria-readonly': true })),
          ...(excluded.has(id) && { 'data-excluded': '' }),
          ...(id === dragged && { 'data-dragging': '' }),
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
