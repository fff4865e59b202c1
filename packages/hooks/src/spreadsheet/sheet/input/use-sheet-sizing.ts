'use client';

import { clamp } from '@rolltop/core/internal/base';
import {
  crossAxis,
  type AxisName,
  forEachInRange,
  levelRows,
  resizeLines,
  fullRangeOf,
  withSpan,
} from '@rolltop/core/internal/spreadsheet';
import { useStableCallback } from '../../../base/state/use-stable-callback.js';
import { heightOfText, linesIn, measureMounted } from '../drawing/measure.js';
import type { SheetSizes } from '../drawing/use-sheet-sizes.js';
import type { SheetContext } from '../use-sheet-context.js';

export interface SheetSizing {
  /** Resizes model lines as one step, and calls `onResizeCommit`. */
  resize(name: AxisName, sizes: ReadonlyMap<number, number | undefined>): void;
  /** Fits the given model rows or columns to their content, or all of them if `indexes` is left out. */
  fit(name: AxisName, indexes?: readonly number[]): void;
  /** Makes a row high enough for the lines of `text`. */
  growRow(row: number, text: string): void;
  /** Gives every row the height of the tallest. */
  level(): void;
  /** Gives every row the height that the sheet was made with. */
  reset(): void;
}

/** How many of a column's longest texts are measured. */
const MAX_MEASURED_TEXTS = 200;

export const clampLineSize = (size: number): number => clamp(Math.round(size), 12, 4000);

export function useSheetSizing(
  context: SheetContext,
  sizes: SheetSizes,
  getGrid: () => HTMLElement | null,
): SheetSizing {
  const { state, zoom, options } = context;
  const heightFor = (text: string): number => heightOfText(text, sizes.plainHeight);

  function widthFor(texts: string[]): number {
    const cell = getGrid()?.querySelector('[role=gridcell]');
    const canvas = cell?.ownerDocument.createElement('canvas').getContext('2d');
    if (!cell || !canvas) return 0;
    const { fontSize, fontFamily, paddingLeft, paddingRight } = cell.ownerDocument.defaultView!.getComputedStyle(cell);
    canvas.font = `${fontSize} ${fontFamily}`;
    const longest = texts
      .flatMap(linesIn)
      .sort((a, b) => b.length - a.length)
      .slice(0, MAX_MEASURED_TEXTS);
    // Cells use tabular figures, so every digit is measured as a zero.
    const widths = longest.map((text) => canvas.measureText(text.replace(/\d/g, '0')).width);
    return (Math.max(0, ...widths) + parseFloat(paddingLeft) + parseFloat(paddingRight) + 3) / zoom;
  }

  /** Returns the size, at full zoom, that the content of each of these rows or columns needs. */
  function measure(name: AxisName, indexes: readonly number[] | undefined): Map<number, number> {
    const wanted = indexes && new Set(indexes);
    const texts = new Map<number, string[]>();
    const whole = fullRangeOf(state);
    const area = indexes?.length === 1 ? withSpan(whole, name, [indexes[0]!, 1]) : whole;
    forEachInRange(state, state.contents, area, (content, row, column) => {
      const index = name === 'row' ? row : column;
      const isOneLine = name === 'row' && !(typeof content === 'string' && /[\r\n]/.test(content));
      if (isOneLine || wanted?.has(index) === false || state.merges.at(row, column)) return;
      if (state.view[crossAxis(name)].indexOf(name === 'row' ? column : row) < 0) return;
      if (!texts.has(index)) texts.set(index, []);
      texts.get(index)!.push(state.textAt(row, column));
    });
    const needs = new Map<number, number>();
    for (const [index, list] of texts) {
      needs.set(index, name === 'row' ? Math.max(...list.map(heightFor)) : widthFor(list));
    }
    // The mounted cells are out of date if the sheet has changed since the last render.
    const grid = context.revision === state.revision.peek() ? getGrid() : null;
    for (const [viewIndex, size] of grid ? measureMounted(grid, name) : []) {
      const index = context.view[name].at(viewIndex);
      const least = name === 'row' ? sizes.plainHeight : 0;
      if (wanted?.has(index) !== false && size / zoom > least) {
        needs.set(index, Math.max(needs.get(index) ?? 0, size / zoom));
      }
    }
    return needs;
  }

  const resize = useStableCallback((name: AxisName, next: ReadonlyMap<number, number | undefined>) => {
    resizeLines(state, name, next);
    for (const index of next.keys()) {
      const size = state[name].sizeOf(index) ?? sizes[name].sizeOf(index);
      if (state[name].isResizable(index)) options.onResizeCommit?.({ axis: name, index, size });
    }
  });
  const reset = useStableCallback(() => levelRows(state, undefined, sizes.row.sizeOf));

  return {
    resize,
    reset,
    fit: useStableCallback((name: AxisName, indexes?: readonly number[]) => {
      if (name === 'row' && sizes.fitsRows) {
        // Removing a row's own height is enough, because the row then fits its content automatically.
        return indexes ? resize(name, new Map(indexes.map((index) => [index, undefined]))) : reset();
      }
      const needs = measure(name, indexes);
      const plain = name === 'row' && state.row.levelSize.value !== undefined ? sizes.plainHeight : undefined;
      const next = (indexes ?? [...needs.keys()]).map(
        (index) => [index, needs.has(index) ? clampLineSize(Math.ceil(needs.get(index)!)) : plain] as const,
      );
      state.change('resize', () => {
        if (!indexes) reset();
        resize(name, new Map(next));
      });
    }),
    growRow: useStableCallback((row: number, text: string) => {
      const height = clampLineSize(heightFor(text));
      // With `autoFitRows`, a row grows by itself, and a row that has its own height keeps what the user chose.
      if (!options.autoFitRows && height > sizes.row.sizeOf(row)) resizeLines(state, 'row', [[row, height]]);
    }),
    level: useStableCallback(() => {
      const { row: axis } = state;
      const rows = axis.sizeByIndex
        ? Array.from({ length: axis.count }, (_, row) => row)
        : axis.indexesOf(axis.sizes.keys());
      const usual = axis.levelSize.value ?? axis.defaultSize ?? sizes.plainHeight;
      const heights = [...rows.map(sizes.row.sizeOf), ...measure('row', undefined).values()];
      levelRows(state, clampLineSize(heights.reduce((a, b) => Math.max(a, b), usual)), sizes.row.sizeOf);
    }),
  };
}
