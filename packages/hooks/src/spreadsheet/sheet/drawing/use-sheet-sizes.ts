'use client';

import { type AxisLayout, AxisSizes } from '@rolltop/core/internal/base';
import type { AxisName } from '@rolltop/core/internal/spreadsheet';
import { useSettings } from '../../../base/messages/settings.js';
import { useMemoByInputs } from '../../../base/state/use-memo-with-previous.js';
import type { SheetResize } from '../options.js';
import type { SheetContext } from '../use-sheet-context.js';
import { RowFitter } from './row-fitter.js';

/** One axis as it is drawn, in zoomed pixels. For columns, index 0 is the row header. */
export interface DrawnLines {
  readonly sizes: AxisSizes;
  readonly count: number;
  /** The indexes of the frozen lines, ascending. */
  readonly frozen: readonly number[];
  /** A line's size at full zoom, by model index. */
  sizeOf(index: number): number;
}

export interface SheetSizes extends Readonly<Record<AxisName, DrawnLines>> {
  readonly headerHeight: number;
  /** The height of a row with one line of text, at full zoom. */
  readonly plainHeight: number;
  /** Calls the sheet's `rowHeight` function for rows of the view. Returns whether any height changed. */
  updateHeights(from: number, to: number): boolean;
  /** Whether rows with no height of their own keep fitting their content. */
  readonly fitsRows: boolean;
  /** With `fitsRows`, fits the mounted rows. Returns whether any height changed. */
  fitMounted(grid: HTMLElement, columns: AxisLayout, fontSize: number): boolean;
}

/** What to add to a view index to get an index of `DrawnLines`. */
export const HEADER_OFFSET = { row: 0, column: 1 } as const;

const ROW_HEIGHTS = { compact: 22, regular: 26, touch: 40 };
const COLUMN_WIDTH = 100;
/** A `rowHeight` function is called for this many rows up front, and for the rest as they are drawn. */
const PRELOADED_HEIGHTS = 2000;

const scaled = (size: number, zoom: number): number => Math.max(Math.round(size * zoom), 1);

function useLines(
  { state, view, zoom }: SheetContext,
  name: AxisName,
  defaultSize: number,
  headerSize: number,
  dragged?: SheetResize,
  fitted?: ReadonlyMap<number, number>,
): DrawnLines {
  const axis = state[name];
  const shown = view[name];
  const resize = dragged?.axis === name ? dragged : undefined;
  const inputs = [
    axis,
    shown,
    axis.sizes.revision,
    axis.frozen.revision,
    axis.levelSize.value,
    zoom,
    defaultSize,
    headerSize,
    resize,
    fitted,
  ];
  return useMemoByInputs(inputs, () => {
    function sizeOf(index: number): number {
      if (index === resize?.index) return resize.size;
      const size = axis.sizeOf(index) ?? defaultSize;
      const id = axis.idAt(index);
      return axis.sizes.has(id) ? size : Math.max(size, fitted?.get(id) ?? 0);
    }
    const sizes = new AxisSizes(scaled(axis.levelSize.value ?? axis.defaultSize ?? defaultSize, zoom));
    const preloaded = Array.from(
      { length: axis.sizeByIndex ? Math.min(shown.length, PRELOADED_HEIGHTS) : 0 },
      (_, at) => shown.at(at),
    );
    const frozen = axis.indexesOf(axis.frozen.keys());
    for (const index of [
      ...preloaded,
      ...frozen,
      ...axis.indexesOf(axis.sizes.keys()),
      ...axis.indexesOf(fitted?.keys() ?? []),
      ...(resize ? [resize.index] : []),
    ]) {
      const viewIndex = shown.indexOf(index);
      if (viewIndex >= 0) sizes.set(viewIndex + HEADER_OFFSET[name], scaled(sizeOf(index), zoom));
    }
    const viewIndexes = frozen.map((index) => shown.indexOf(index)).filter((viewIndex) => viewIndex >= 0);
    if (name === 'column') {
      sizes.set(0, headerSize);
      viewIndexes.push(-1);
    }
    return {
      sizes,
      sizeOf,
      count: shown.length + HEADER_OFFSET[name],
      frozen: viewIndexes.map((viewIndex) => viewIndex + HEADER_OFFSET[name]).sort((a, b) => a - b),
    };
  });
}

function useHeaderWidth({ state, options, zoom }: SheetContext): number {
  const { row: axis } = state;
  const longest = useMemoByInputs([axis, axis.settings.revision], () =>
    [...axis.settings.values()].reduce((most, { header = '' }) => Math.max(most, Math.min(header.length, 24)), 0),
  );
  const pickers = Number(options.getRowPicker !== undefined) + Number(axis.groups.value.length > 0);
  const {
    rowHeaders = true,
    rowHeaderWidth = Math.max(String(axis.count).length, longest, 3) * 8 + 18 + pickers * 24,
  } = options;
  if (!(rowHeaderWidth >= 1)) {
    throw new RangeError(`Rolltop: rowHeaderWidth is ${rowHeaderWidth}. Give at least 1 pixel.`);
  }
  return rowHeaders ? scaled(rowHeaderWidth, zoom) : 0;
}

export function useSheetSizes(context: SheetContext, dragged: SheetResize | undefined): SheetSizes {
  const { state, view, zoom, options } = context;
  const plainHeight = ROW_HEIGHTS[useSettings().density ?? 'regular'];
  const fitsRows = options.autoFitRows === true && state.row.levelSize.value === undefined;
  const fitter = useMemoByInputs([state, fitsRows, plainHeight], () => (fitsRows ? new RowFitter(state) : undefined));
  const row = useLines(context, 'row', plainHeight, 0, dragged, fitter?.heights);
  const column = useLines(context, 'column', COLUMN_WIDTH, useHeaderWidth(context), dragged);
  const update = (viewIndex: number): boolean =>
    row.sizes.set(viewIndex, scaled(row.sizeOf(view.row.at(viewIndex)), zoom));
  return {
    row,
    column,
    fitsRows,
    plainHeight,
    headerHeight: options.columnHeaders === false || view.column.length === 0 ? 0 : scaled(plainHeight, zoom),
    updateHeights(from, to) {
      let changed = false;
      if (!state.row.sizeByIndex || view !== state.view) return false;
      for (let viewIndex = Math.max(from, 0); viewIndex < Math.min(to, row.count); viewIndex++) {
        changed = update(viewIndex) || changed;
      }
      return changed;
    },
    fitMounted(grid, { from, to }, fontSize) {
      // The mounted cells are out of date if the sheet has changed since the last render.
      if (!fitter || context.revision !== state.revision.peek()) return false;
      const fitOptions = { plainHeight, zoom, inputs: [context.revision, column, fontSize] };
      return fitter.measure(grid, `${from} ${to}`, fitOptions).map(update).includes(true);
    },
  };
}
