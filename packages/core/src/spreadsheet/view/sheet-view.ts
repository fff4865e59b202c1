import { sameValues } from '../../collection/items.js';
import { areaOf, cellRange, type CellPosition, type CellRange, joinSpans, type Span } from '../ranges.js';
import type { SheetState } from '../state.js';
import type { Axis } from '../storage/axis.js';
import { RangeSet } from '../storage/range-set.js';
import { Runs } from '../storage/runs.js';

/** A block of the view that shows a merge, or as much of it as a sort has left together. */
export interface MergePart extends CellRange {
  readonly merge: CellRange;
}

/** What shows of a sheet. Its positions are view indexes. */
export class SheetView {
  /** The model index of each row that shows, in the order shown. */
  readonly row: Runs;
  readonly column: Runs;
  readonly #merges: RangeSet;
  #parts: RangeSet<MergePart> | undefined;

  constructor(rows: Runs, columns: Runs, merges: RangeSet) {
    this.row = rows;
    this.column = columns;
    this.#merges = merges;
  }

  get whole(): CellRange {
    return { row: 0, column: 0, rowCount: this.row.length, columnCount: this.column.length };
  }

  get isEmpty(): boolean {
    return areaOf(this.whole) === 0;
  }

  get parts(): RangeSet<MergePart> {
    if (this.#parts) return this.#parts;
    const parts = new RangeSet<MergePart>();
    for (const merge of this.#merges.all) {
      for (const [column, columnCount] of this.column.find([merge.column, merge.columnCount])) {
        for (const [row, rowCount] of this.row.find([merge.row, merge.rowCount])) {
          parts.put({ row, column, rowCount, columnCount, merge }, true);
        }
      }
    }
    return (this.#parts = parts);
  }

  /** The block that is drawn as one cell at a position. */
  boxAt({ row, column }: CellPosition): CellRange {
    const { merge, ...box } = this.parts.at(row, column) ?? { ...cellRange({ row, column }), merge: undefined };
    return box;
  }

  /** The model cell whose value shows at a position. */
  sourceAt({ row, column }: CellPosition): CellPosition {
    const merge = this.parts.at(row, column)?.merge;
    return merge ? { row: merge.row, column: merge.column } : { row: this.row.at(row), column: this.column.at(column) };
  }

  /** The first position at which a model cell shows, if it does. */
  placeOf(cell: CellPosition): CellPosition | undefined {
    const box = this.#merges.at(cell.row, cell.column) ?? cellRange(cell);
    const row = this.row.find([box.row, box.rowCount])[0]?.[0];
    const column = this.column.find([box.column, box.columnCount])[0]?.[0];
    return row === undefined || column === undefined ? undefined : { row, column };
  }
}

function sortedOrder(axis: Axis, ids: readonly number[]): Runs {
  const members = ids.map((id) => axis.indexOf(id)).filter((index) => index >= 0);
  function* spans(): Generator<Span> {
    let [next, taken] = [0, 0];
    for (const place of Uint32Array.from(members).sort()) {
      if (place > next) yield [next, place - next];
      yield [members[taken++]!, 1];
      next = place + 1;
    }
    yield [next, axis.count - next];
  }
  return new Runs(spans());
}

function shownOf(axis: Axis, order: Runs, filtered: readonly number[] = []): Runs {
  const hidden = axis.indexesOf([...axis.hidden.keys(), ...filtered]).map((index): Span => [index, 1]);
  const folded = axis.groups.value.flatMap(({ start, count, folded }): Span[] => (folded ? [[start, count]] : []));
  const removed = joinSpans([...hidden, ...folded]).flatMap((span) => order.find(span));
  return removed.length > 0 ? order.without(joinSpans(removed)) : order;
}

function remember<Value>(inputs: () => unknown[], make: () => Value): () => Value {
  let last: { inputs: unknown[]; value: Value } | undefined;
  return () => {
    const now = inputs();
    if (!last || !sameValues(last.inputs, now)) last = { inputs: now, value: make() };
    return last.value;
  };
}

/** Gives the view of `state`, which is the same object until what shows, or where, has changed. */
export function createViewCache(state: SheetState): () => SheetView {
  const inputsOf = (axis: Axis): unknown[] => [axis.ids.value, axis.hidden.revision, axis.groups.value];
  const order = remember(
    () => [state.row.ids.value, state.sorting.value],
    () => sortedOrder(state.row, state.sorting.value?.rowIds ?? []),
  );
  const rows = remember(
    () => [...inputsOf(state.row), order(), state.filters.revision, state.column.ids.value],
    () => {
      const filtered = [...state.filters].flatMap(([id, { rowIds }]) => (state.column.indexOf(id) < 0 ? [] : rowIds));
      return shownOf(state.row, order(), filtered);
    },
  );
  const columns = remember(
    () => inputsOf(state.column),
    () => shownOf(state.column, new Runs([[0, state.column.count]])),
  );
  return remember(
    () => [rows(), columns(), state.merges.revision],
    () => new SheetView(rows(), columns(), state.merges),
  );
}
