'use client';

import { type Frame, Sizes } from '@rolltop/core/internal/base';
import type { AxisName } from '@rolltop/core/internal/spreadsheet';
import { useSettings } from '../../../base/messages/settings.js';
import { useMemoByInputs } from '../../../base/state/use-memo-with-previous.js';
import type { SheetResize } from '../options.js';
import type { Scene } from '../use-scene.js';
import { RowFitter } from './row-fitter.js';

/** One axis as it is drawn, in zoomed pixels. The columns' index 0 is the row header, so they are a place further on. */
export interface DrawnLines {
  readonly sizes: Sizes;
  readonly count: number;
  /** The indexes that stay in view, in order. */
  readonly frozen: readonly number[];
  /** A line's size at full zoom, by model index. */
  sizeOf(index: number): number;
}

export interface SheetSizes extends Readonly<Record<AxisName, DrawnLines>> {
  readonly headerHeight: number;
  /** The height of a row with one line of text, at full zoom. */
  readonly plainHeight: number;
  /** Asks the sheet's height function about rows of the view. Returns whether any answer was news. */
  askHeights(from: number, to: number): boolean;
  /** Whether rows with no height of their own keep fitting their content. */
  readonly fitsRows: boolean;
  /** If so, fits the mounted rows. Returns whether any height changed. */
  fitMounted(grid: HTMLElement, columns: Frame, fontSize: number): boolean;
}

/** How far on a view index is among the drawn lines. */
export const LEAD = { row: 0, column: 1 } as const;

const ROW_HEIGHTS = { compact: 22, regular: 26, touch: 40 };
const COLUMN_WIDTH = 100;
/** A height function is asked about this many rows up front, and about the rest as they are drawn. */
const ASKED_UP_FRONT = 2000;

const scaled = (size: number, zoom: number): number => Math.max(Math.round(size * zoom), 1);

function useLines(
  { state, view, zoom }: Scene,
  name: AxisName,
  plain: number,
  lead: number,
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
    plain,
    lead,
    resize,
    fitted,
  ];
  return useMemoByInputs(inputs, () => {
    function sizeOf(index: number): number {
      if (index === resize?.index) return resize.size;
      const size = axis.sizeOf(index) ?? plain;
      const id = axis.idAt(index);
      return axis.sizes.has(id) ? size : Math.max(size, fitted?.get(id) ?? 0);
    }
    const sizes = new Sizes(scaled(axis.levelSize.value ?? axis.usualSize ?? plain, zoom));
    const asked = Array.from({ length: axis.sizeByIndex ? Math.min(shown.length, ASKED_UP_FRONT) : 0 }, (_, at) =>
      shown.at(at),
    );
    const frozen = axis.indexesOf(axis.frozen.keys());
    for (const index of [
      ...asked,
      ...frozen,
      ...axis.indexesOf(axis.sizes.keys()),
      ...axis.indexesOf(fitted?.keys() ?? []),
      ...(resize ? [resize.index] : []),
    ]) {
      const place = shown.indexOf(index);
      if (place >= 0) sizes.set(place + LEAD[name], scaled(sizeOf(index), zoom));
    }
    const places = frozen.map((index) => shown.indexOf(index)).filter((place) => place >= 0);
    if (name === 'column') {
      sizes.set(0, lead);
      places.push(-1);
    }
    return {
      sizes,
      sizeOf,
      count: shown.length + LEAD[name],
      frozen: places.map((place) => place + LEAD[name]).sort((a, b) => a - b),
    };
  });
}

function useHeaderWidth({ state, options, zoom }: Scene): number {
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

export function useSheetSizes(scene: Scene, dragged: SheetResize | undefined): SheetSizes {
  const { state, view, zoom, options } = scene;
  const plainHeight = ROW_HEIGHTS[useSettings().density ?? 'regular'];
  const fitsRows = options.autoFitRows === true && state.row.levelSize.value === undefined;
  const fitter = useMemoByInputs([state, fitsRows, plainHeight], () => (fitsRows ? new RowFitter(state) : undefined));
  const row = useLines(scene, 'row', plainHeight, 0, dragged, fitter?.heights);
  const column = useLines(scene, 'column', COLUMN_WIDTH, useHeaderWidth(scene), dragged);
  const update = (place: number): boolean => row.sizes.set(place, scaled(row.sizeOf(view.row.at(place)), zoom));
  return {
    row,
    column,
    fitsRows,
    plainHeight,
    headerHeight: options.columnHeaders === false || view.column.length === 0 ? 0 : scaled(plainHeight, zoom),
    askHeights(from, to) {
      let changed = false;
      if (!state.row.sizeByIndex || view !== state.view) return false;
      for (let place = Math.max(from, 0); place < Math.min(to, row.count); place++) {
        changed = update(place) || changed;
      }
      return changed;
    },
    fitMounted(grid, { from, to }, fontSize) {
      // What is mounted is out of date if the sheet has changed since the last render.
      if (!fitter || scene.revision !== state.revision.peek()) return false;
      const look = { plainHeight, zoom, inputs: [scene.revision, column, fontSize] };
      return fitter.measure(grid, `${from} ${to}`, look).map(update).includes(true);
    },
  };
}
