import type { CellRange, SheetSelection } from '@rolltop/core';
import { countUpTo, filterRowOf, contains, lastOf, type MergePart } from '@rolltop/core/internal/spreadsheet';
import type { CellEdit, CellEditor } from '../../../collections/editing/cell-editor.js';
import type { SheetContext } from '../use-sheet-context.js';
import { filterButtonOf } from './headers.js';
import { createCellStyler, textFits, dataFlag, LAYERS, type MountedLine, shareStyle } from './layout.js';
import type { SpreadsheetPartProps, SpreadsheetCell } from './parts.js';
import type { SheetSizes } from './use-sheet-sizes.js';

/** What all the mounted cells are built from. */
export interface CellRenderInputs {
  readonly context: SheetContext;
  readonly sizes: SheetSizes;
  readonly selection: SheetSelection;
  /** The range that a drag of the fill handle has reached. */
  readonly fillPreview: CellRange | undefined;
  readonly columns: readonly MountedLine[];
  /** The view indexes of the mounted rows. */
  readonly mountedRows: readonly number[];
  readonly fontSize: number;
  readonly edit: CellEdit | undefined;
  readonly editor: CellEditor | undefined;
}

const FILL_HANDLE: SpreadsheetPartProps = { 'data-part': 'fill', 'aria-hidden': true, style: { touchAction: 'none' } };
/** A merge's box is clipped this many pixels from the row that draws it, well within browsers' limits on box size. */
const MAX_MERGE_EXTENT = 500_000;

/** The sides of `box` that lie on the outline of `range`. */
function edgesOf(box: CellRange, range: CellRange): string {
  const top = box.row <= range.row ? 'top ' : '';
  const bottom = lastOf(box, 'row') >= lastOf(range, 'row') ? 'bottom ' : '';
  const start = box.column <= range.column ? 'start ' : '';
  const end = lastOf(box, 'column') >= lastOf(range, 'column') ? 'end' : '';
  return top + bottom + start + end;
}

/**
 * Returns the row that draws a merge, which is normally its first mounted row. A merge that is frozen on both axes is
 * drawn by its last row instead: each frozen row is painted over the previous one, so the cells of a later row would
 * scroll over the merge.
 */
const hostRow = (mounted: readonly number[], part: CellRange, isPinned: boolean): number | undefined =>
  mounted[isPinned ? countUpTo(mounted, lastOf(part, 'row')) - 1 : countUpTo(mounted, part.row - 1)];

/** The cells of a row. A merge is drawn by one of its mounted cells, and the others are left out. */
export function cellsOf(inputs: CellRenderInputs, line: MountedLine, parts: readonly MergePart[]): SpreadsheetCell[] {
  const { context, sizes, selection, fillPreview, columns, mountedRows, fontSize } = inputs;
  const { state, options } = context;
  const { active, ranges } = selection;
  const { outline: outlined = true, fillHandle = true, rowHeaders = true } = options;
  const styleFor = createCellStyler(sizes.column.sizes.sizeOf(0));
  const hasFilters = filterRowOf(state) === line.index;
  const cutColumns = state.cut?.rowIds.has(line.id) ? state.cut.columnIds : undefined;
  const cells: SpreadsheetCell[] = [];

  columns.forEach((column, at) => {
    const part = parts.find((each) => contains(each, line.viewIndex, column.viewIndex));
    const isHost =
      !part ||
      (hostRow(mountedRows, part, line.stickyOffset !== undefined && column.stickyOffset !== undefined) ===
        line.viewIndex &&
        (columns[at - 1]?.viewIndex ?? -1) < part.column);
    if (!isHost) return;
    const box = part ?? { row: line.viewIndex, column: column.viewIndex, rowCount: 1, columnCount: 1 };
    const source = part?.merge ?? { row: line.index, column: column.index };
    const { type, readOnly, className, note, renderer, outline = true } = state.settingsAt(source.row, source.column);
    const value = state.valueAt(source.row, source.column);
    const text = state.textAt(source.row, source.column);

    const range = ranges.findLast((each) => contains(each, line.viewIndex, column.viewIndex));
    const isActive = contains(box, active.row, active.column);
    const isPlain = !range && !isActive && !note && !renderer && !className && !hasFilters;
    let style;
    if (part) {
      const down = sizes.row.sizes;
      const along = sizes.column.sizes;
      const above = Math.min(down.startOf(line.viewIndex) - down.startOf(part.row), MAX_MERGE_EXTENT);
      const below = Math.min(down.startOf(part.row + part.rowCount) - down.startOf(line.viewIndex), MAX_MERGE_EXTENT);
      const before = along.startOf(column.viewIndex + 1) - along.startOf(part.column + 1);
      const width = along.startOf(part.column + part.columnCount + 1) - along.startOf(part.column + 1);
      style = {
        zIndex: LAYERS.merge,
        ...styleFor(column.start - before, width, column.stickyOffset, above + below, -above),
      };
    } else style = shareStyle(column, styleFor(column.start, column.size, column.stickyOffset, line.size, 0, isPlain));

    if (isActive && inputs.edit?.draft) style = { ...style, zIndex: Number(style.zIndex ?? LAYERS.merge) + 1 };
    // A cell with a class may have a different font, so its text cannot be assumed to fit.
    const isShort = !className && !isActive && textFits(text, column.size, line.size, fontSize);
    const isLocked = readOnly || state.locked;
    const edges = range && edgesOf(box, range);
    const showsOutline = outlined && outline;
    const hasCheckbox = type?.kind === 'boolean' && !renderer && (value === null || typeof value === 'boolean');
    const hasHandle =
      fillHandle && showsOutline && !state.locked && ranges.length === 1 && /bottom.*end/.test(edges ?? '');
    // Most cells get only these props, since React goes through every prop of every cell that it updates.
    const common: SpreadsheetPartProps = {
      role: 'gridcell',
      style,
      'aria-colindex': column.viewIndex + (rowHeaders ? 2 : 1),
      'aria-selected': range !== undefined,
      'data-column': column.viewIndex,
      'data-align': type?.align ?? (typeof value === 'number' ? 'end' : undefined),
      'data-short': dataFlag(isShort),
    };
    const isCommon = isPlain && !part && !isLocked && !fillPreview && !cutColumns && column.stickyOffset === undefined;
    const props: SpreadsheetPartProps = isCommon
      ? common
      : {
          ...common,
          tabIndex: isActive ? 0 : undefined,
          title: isActive ? undefined : note,
          'aria-label': isActive && !renderer && !hasCheckbox ? text || undefined : undefined,
          'aria-rowspan': part && lastOf(part, 'row') - line.viewIndex + 1,
          'aria-colspan': part && lastOf(part, 'column') - column.viewIndex + 1,
          'aria-readonly': isLocked || undefined,
          'aria-description': note,
          'data-frozen': dataFlag(column.stickyOffset !== undefined),
          'data-active': dataFlag(isActive),
          'data-cut': dataFlag(cutColumns?.has(column.id)),
          'data-edges': showsOutline ? edges : undefined,
          'data-filling': dataFlag(fillPreview && contains(fillPreview, line.viewIndex, column.viewIndex)),
        };
    cells.push({
      key: column.id,
      row: source.row,
      column: source.column,
      value,
      text,
      type,
      className,
      note,
      renderer,
      edit: isActive ? inputs.edit : undefined,
      editor: isActive ? inputs.editor : undefined,
      filter: hasFilters ? filterButtonOf(context, column) : undefined,
      fillHandleProps: hasHandle && !inputs.edit?.draft ? FILL_HANDLE : undefined,
      checkboxProps: hasCheckbox
        ? {
            type: 'checkbox',
            tabIndex: -1,
            readOnly: true,
            checked: value === true,
            'aria-label': state.labelOf(source.row, source.column),
            'data-part': 'checkbox',
          }
        : undefined,
      props,
    });
  });
  return cells;
}
