import { sameValues } from '@rolltop/core/internal/base';
import { forEachShown, type SheetState } from '@rolltop/core/internal/spreadsheet';
import { heightOfText, measureMounted } from './measure.js';

/** How the sheet is drawn. */
interface RowFitOptions {
  readonly plainHeight: number;
  readonly zoom: number;
  /** All that a row's height follows from. */
  readonly inputs: readonly unknown[];
}

/** More than this would put most of a row out of reach. */
const MAX_HEIGHT = 4000;

/**
 * The heights that rows need. Only those that are drawn are measured, so the cost does not grow with the sheet. The
 * heights are the view's own, and no part of the sheet or its history.
 */
export class RowFitter {
  /** By row id and at full zoom, for the rows that need more than one line. */
  readonly heights = new Map<number, number>();
  readonly #state: SheetState;
  #inputs: readonly unknown[] = [];
  /** The ids of the rows that were measured under those inputs. */
  readonly #measured = new Set<number>();
  #mounted = '';

  constructor(state: SheetState) {
    this.#state = state;
  }

  /** Measures the rows in `grid` unless they are known, and returns their view indexes. `columns` names the mounted ones. */
  measure(grid: HTMLElement, columns: string, { plainHeight, zoom, inputs }: RowFitOptions): number[] {
    const { view, row: axis } = this.#state;
    const rows = grid.querySelectorAll<HTMLElement>('[role=row][data-index]');
    const viewIndexes = Array.from(rows, ({ dataset }) => Number(dataset.index));
    const mounted = `${columns} ${viewIndexes.join()}`;
    if (!sameValues(inputs, this.#inputs)) this.#measured.clear();
    else if (mounted === this.#mounted) return [];
    this.#inputs = inputs;
    this.#mounted = mounted;

    const needs = new Map(viewIndexes.map((viewIndex) => [viewIndex, this.#heightOfTexts(viewIndex, plainHeight)]));
    for (const [viewIndex, size] of measureMounted(grid, 'row')) {
      // A box is measured in whole pixels, which at a small zoom would make one line seem to need more.
      if (size > Math.ceil(plainHeight * zoom)) needs.set(viewIndex, Math.max(needs.get(viewIndex) ?? 0, size / zoom));
    }
    for (const [viewIndex, need] of needs) {
      const id = axis.idAt(view.row.at(viewIndex));
      // Scrolling sideways unmounts cells, and their row must not shrink for that.
      const known = this.#measured.has(id) ? (this.heights.get(id) ?? 0) : 0;
      const height = Math.min(Math.ceil(Math.max(need, known)), MAX_HEIGHT);
      if (height > plainHeight) this.heights.set(id, height);
      else this.heights.delete(id);
      if (height > plainHeight) this.#measured.add(id);
    }
    return viewIndexes;
  }

  /** What the line breaks in a row need, in columns that are not mounted too. */
  #heightOfTexts(viewIndex: number, plainHeight: number): number {
    const state = this.#state;
    let height = plainHeight;
    forEachShown(state, [{ ...state.view.fullRange, row: viewIndex, rowCount: 1 }], (content, row, column) => {
      if (typeof content !== 'string' || !/[\r\n]/.test(content) || state.merges.at(row, column)) return;
      height = Math.max(height, heightOfText(state.textAt(row, column), plainHeight));
    });
    return height;
  }
}
