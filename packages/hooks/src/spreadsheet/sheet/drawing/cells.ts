import type { CellRange, SheetSelection } from '@rolltop/core';
import { countUpTo, filterRowOf, holds, lastOf, type MergePart } from '@rolltop/core/internal/spreadsheet';
import type { CellEdit, CellEditor } from '../../../collections/editing/cell-editor.js';
import type { Scene } from '../use-scene.js';
import { filterButtonOf } from './headers.js';
import { cellPlacer, fits, flag, LAYERS, type MountedLine, shareStyle } from './layout.js';
import type { Props, SpreadsheetCell } from './parts.js';
import type { SheetSizes } from './use-sheet-sizes.js';

export interface CellSurroundings {
  readonly scene: Scene;
  readonly sizes: SheetSizes;
  readonly selection: SheetSelection;
  /** The range that a drag of the fill handle has reached. */
  readonly filling: CellRange | undefined;
  readonly columns: readonly MountedLine[];
  /** The view indexes of the mounted rows. */
  readonly rowPlaces: readonly number[];
  readonly fontSize: number;
  readonly edit: CellEdit | undefined;
  readonly editor: CellEditor | undefined;
}

const FILL_HANDLE: Props = { 'data-part': 'fill', 'aria-hidden': true, style: { touchAction: 'none' } };
/** A merge is cut off this far from the line that draws it, well short of the largest box that a browser can make. */
const REACH = 500_000;

/** The sides of `box` that lie on the outline of `range`. */
function edgesOf(box: CellRange, range: CellRange): string {
  const rows = `${box.row <= range.row ? 'top ' : ''}${lastOf(box, 'row') >= lastOf(range, 'row') ? 'bottom ' : ''}`;
  return `${rows}${box.column <= range.column ? 'start ' : ''}${lastOf(box, 'column') >= lastOf(range, 'column') ? 'end' : ''}`;
}

/**
 * The row that draws a merge: its first that is mounted. Each frozen row is painted over the one before, so a merge
 * that is frozen both ways is drawn by its last, or that row's other cells would scroll over it.
 */
const hostRow = (mounted: readonly number[], part: CellRange, isPinned: boolean): number | undefined =>
  mounted[isPinned ? countUpTo(mounted, lastOf(part, 'row')) - 1 : countUpTo(mounted, part.row - 1)];

/** The cells of a row. A merge is drawn by one of its mounted cells, and the others are left out. */
export function cellsOf(around: CellSurroundings, line: MountedLine, parts: readonly MergePart[]): SpreadsheetCell[] {
  const { scene, sizes, selection, filling, columns, rowPlaces, fontSize } = around;
  const { state, options } = scene;
  const { active, ranges } = selection;
  const { outline: outlined = true, fillHandle = true, rowHeaders = true } = options;
  const place = cellPlacer(sizes.column.sizes.sizeOf(0));
  const hasFilters = filterRowOf(state) === line.index;
  const cutColumns = state.cut?.rowIds.has(line.id) ? state.cut.columnIds : undefined;
  const cells: SpreadsheetCell[] = [];

  columns.forEach((column, at) => {
    const part = parts.find((each) => holds(each, line.place, column.place));
    const isHost =
      !part ||
      (hostRow(rowPlaces, part, line.stop !== undefined && column.stop !== undefined) === line.place &&
        (columns[at - 1]?.place ?? -1) < part.column);
    if (!isHost) return;
    const box = part ?? { row: line.place, column: column.place, rowCount: 1, columnCount: 1 };
    const source = part?.merge ?? { row: line.index, column: column.index };
    const { type, readOnly, className, note, renderer, outline = true } = state.settingsAt(source.row, source.column);
    const value = state.valueAt(source.row, source.column);
    const text = state.textAt(source.row, source.column);

    const range = ranges.findLast((each) => holds(each, line.place, column.place));
    const isActive = holds(box, active.row, active.column);
    const isPlain = !range && !isActive && !note && !renderer && !className && !hasFilters;
    let style;
    if (part) {
      const down = sizes.row.sizes;
      const along = sizes.column.sizes;
      const above = Math.min(down.startOf(line.place) - down.startOf(part.row), REACH);
      const below = Math.min(down.startOf(part.row + part.rowCount) - down.startOf(line.place), REACH);
      const before = along.startOf(column.place + 1) - along.startOf(part.column + 1);
      const width = along.startOf(part.column + part.columnCount + 1) - along.startOf(part.column + 1);
      style = { zIndex: LAYERS.merge, ...place(column.start - before, width, column.stop, above + below, -above) };
    } else style = shareStyle(column, place(column.start, column.size, column.stop, line.size, 0, isPlain));

    if (isActive && around.edit?.draft) style = { ...style, zIndex: Number(style.zIndex ?? LAYERS.merge) + 1 };
    // A class may bring a font of its own.
    const isShort = !className && !isActive && fits(text, column.size, line.size, fontSize);
    const isLocked = readOnly || state.locked;
    const edges = range && edgesOf(box, range);
    const showsOutline = outlined && outline;
    const hasCheckbox = type?.kind === 'boolean' && !renderer && (value === null || typeof value === 'boolean');
    const hasHandle =
      fillHandle && showsOutline && !state.locked && ranges.length === 1 && /bottom.*end/.test(edges ?? '');
    // Most cells list these alone, since React goes through every prop of every cell that it updates.
    const common: Props = {
      role: 'gridcell',
      style,
      'aria-colindex': column.place + (rowHeaders ? 2 : 1),
      'aria-selected': range !== undefined,
      'data-column': column.place,
      'data-align': type?.align ?? (typeof value === 'number' ? 'end' : undefined),
      'data-short': flag(isShort),
    };
    const isCommon = isPlain && !part && !isLocked && !filling && !cutColumns && column.stop === undefined;
    const props: Props = isCommon
      ? common
      : {
          ...common,
          tabIndex: isActive ? 0 : undefined,
          title: isActive ? undefined : note,
          'aria-label': isActive && !renderer && !hasCheckbox ? text || undefined : undefined,
          'aria-rowspan': part && lastOf(part, 'row') - line.place + 1,
          'aria-colspan': part && lastOf(part, 'column') - column.place + 1,
          'aria-readonly': isLocked || undefined,
          'aria-description': note,
          'data-frozen': flag(column.stop !== undefined),
          'data-active': flag(isActive),
          'data-cut': flag(cutColumns?.has(column.id)),
          'data-edges': showsOutline ? edges : undefined,
          'data-filling': flag(filling && holds(filling, line.place, column.place)),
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
      edit: isActive ? around.edit : undefined,
      editor: isActive ? around.editor : undefined,
      filter: hasFilters ? filterButtonOf(scene, column) : undefined,
      fillHandleProps: hasHandle && !around.edit?.draft ? FILL_HANDLE : undefined,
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
