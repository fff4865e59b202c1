import { sameValues } from '@rolltop/core/internal/base';
import { forEachShown, type SheetState } from '@rolltop/core/internal/spreadsheet';
import { heightOfText, measureMounted } from './measure.js';

/** How the sheet is drawn. */
interface RowFitOptions {
  readonly plainHeight: number;
  readonly zoom: number;
  /** Everything that row heights depend on. When any of it changes, the rows are measured again. */
  readonly inputs: readonly unknown[];
}

/** A taller row would have most of its content out of reach. */
const MAX_HEIGHT = 4000;

/**
 * Measures the heights that rows need. Only mounted rows are measured, so the cost does not grow with the sheet. The
 * heights belong to this view, and are not stored in the sheet or its history.
 */
export class RowFitter {
  /** The heights at full zoom, by row id, of the rows that need more than one line. */
  readonly heights = new Map<number, number>();
  readonly #state: SheetState;
  #inputs: readonly unknown[] = [];
  /** The ids of the rows that have been measured since `#inputs` last changed. */
  readonly #measured = new Set<number>();
  #mounted = '';

  constructor(state: SheetState) {
    this.#state = state;
  }

  /**
   * Measures the rows in `grid` and returns their view indexes, or an empty list if nothing has changed since the last
   * call. `columns` is a key that identifies the mounted columns.
   */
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
      // Elements are measured in whole pixels, so at a small zoom a single line could seem to need a taller row.
      if (size > Math.ceil(plainHeight * zoom)) needs.set(viewIndex, Math.max(needs.get(viewIndex) ?? 0, size / zoom));
    }
    for (const [viewIndex, need] of needs) {
      const id = axis.idAt(view.row.at(viewIndex));
      // A row must not shrink just because scrolling sideways has unmounted its tallest cell.
      const known = this.#measured.has(id) ? (this.heights.get(id) ?? 0) : 0;
      const height = Math.min(Math.ceil(Math.max(need, known)), MAX_HEIGHT);
      if (height > plainHeight) this.heights.set(id, height);
      else this.heights.delete(id);
      if (height > plainHeight) this.#measured.add(id);
    }
    return viewIndexes;
  }

  /** Returns the height that the line breaks in a row's texts need, including those in unmounted columns. */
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
