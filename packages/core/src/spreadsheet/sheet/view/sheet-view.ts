import { sameValues } from '../../../base/items/items.js';
import { areaOf, cellRange, type CellPosition, type CellRange, joinSpans, type Span } from '../ranges.js';
import type { SheetAxis } from '../storage/axis.js';
import { FlatList } from '../storage/flat-list.js';
import { RangeSet } from '../storage/range-set.js';
import type { RowList } from '../storage/row-list.js';
import { type IndexList, RunList } from '../storage/run-list.js';
import type { VersionedMap } from '../storage/stores.js';

/** The part of a sheet that decides which cells show, and where. */
interface ViewSource {
  readonly row: SheetAxis;
  readonly column: SheetAxis;
  readonly merges: RangeSet;
  readonly sorting: { readonly value: object | undefined };
  readonly filters: Pick<VersionedMap<number, { readonly rows: RowList }>, 'revision' | typeof Symbol.iterator>;
  sortedRows(): Uint32Array;
}

/** A block of the view that shows a merge. If a sort has separated the merge's rows, each run of them is one part. */
export interface MergePart extends CellRange {
  readonly merge: CellRange;
}

/** The rows and columns of a sheet that are shown, in display order. Positions here are view indexes. */
export class SheetView {
  /** The model index of each row that shows, in the order shown. */
  readonly row: IndexList;
  readonly column: IndexList;
  readonly #merges: RangeSet;
  #parts: RangeSet<MergePart> | undefined;

  constructor(rows: IndexList, columns: IndexList, merges: RangeSet) {
    this.row = rows;
    this.column = columns;
    this.#merges = merges;
  }

  get fullRange(): CellRange {
    return { row: 0, column: 0, rowCount: this.row.length, columnCount: this.column.length };
  }

  get isEmpty(): boolean {
    return areaOf(this.fullRange) === 0;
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
    this.#parts = parts;
    return parts;
  }

  /** The block that is drawn as one cell at a position. */
  boxAt({ row, column }: CellPosition): CellRange {
    const { merge, ...box } = this.parts.at(row, column) ?? { ...cellRange({ row, column }), merge: undefined };
    return box;
  }

  /** The model cell whose value shows at a position. */
  modelCellAt({ row, column }: CellPosition): CellPosition {
    const merge = this.parts.at(row, column)?.merge;
    return merge ? { row: merge.row, column: merge.column } : { row: this.row.at(row), column: this.column.at(column) };
  }

  /** Returns the first view position at which a model cell is shown, or `undefined` if it is not shown. */
  viewPositionOf(cell: CellPosition): CellPosition | undefined {
    const box = this.#merges.at(cell.row, cell.column) ?? cellRange(cell);
    const row = this.row.find([box.row, box.rowCount])[0]?.[0];
    const column = this.column.find([box.column, box.columnCount])[0]?.[0];
    return row === undefined || column === undefined ? undefined : { row, column };
  }
}

/** The lines that are hidden or folded away. */
function hiddenSpans(axis: SheetAxis): Span[] {
  const hidden = axis.indexesOf(axis.hidden.keys()).map((index): Span => [index, 1]);
  const folded = axis.groups.value.flatMap(({ start, count, folded }): Span[] => (folded ? [[start, count]] : []));
  return joinSpans([...hidden, ...folded]);
}

const unhiddenLines = (axis: SheetAxis): RunList => new RunList([[0, axis.count]]).without(hiddenSpans(axis));

function mark(marks: Uint8Array, rows: Uint32Array): Uint8Array {
  for (let at = 0; at < rows.length; at++) marks[rows[at]!] = 1;
  return marks;
}

/** Lists the rows that are not hidden. The `sorted` rows fill their own positions in sorted order; others stay put. */
function arrange(sorted: Uint32Array, isHidden: Uint8Array): Uint32Array {
  const isSorted = mark(new Uint8Array(isHidden.length), sorted);
  const rows = new Uint32Array(isHidden.length);
  let length = 0;
  for (let place = 0, taken = 0; place < rows.length; place++) {
    const row = isSorted[place] ? sorted[taken++]! : place;
    rows[length] = row;
    length += 1 - isHidden[row]!;
  }
  return rows.subarray(0, length);
}

function shownRows(state: ViewSource): IndexList {
  const { row: axis } = state;
  const filters = [...state.filters].filter(([id]) => state.column.indexOf(id) >= 0);
  if (!state.sorting.value && filters.length === 0) return unhiddenLines(axis);
  const isHidden = new Uint8Array(axis.count);
  for (const [start, count] of hiddenSpans(axis)) isHidden.fill(1, start, start + count);
  for (const [, { rows }] of filters) mark(isHidden, rows.indexesIn(axis.ids.value));
  return new FlatList(arrange(state.sortedRows(), isHidden), axis.count);
}

function memoize<Value>(inputs: () => unknown[], make: () => Value): () => Value {
  let last: { inputs: unknown[]; value: Value } | undefined;
  return () => {
    const now = inputs();
    if (!last || !sameValues(last.inputs, now)) last = { inputs: now, value: make() };
    return last.value;
  };
}

/** Creates a function that returns the view of `state`. The view is the same object until the arrangement changes. */
export function createViewCache(state: ViewSource): () => SheetView {
  const inputsOf = (axis: SheetAxis): unknown[] => [axis.ids.value, axis.hidden.revision, axis.groups.value];
  const rows = memoize(
    () => [...inputsOf(state.row), state.sorting.value, state.filters.revision, state.column.ids.value],
    () => shownRows(state),
  );
  const columns = memoize(
    () => inputsOf(state.column),
    () => unhiddenLines(state.column),
  );
  return memoize(
    () => [rows(), columns(), state.merges.revision],
    () => new SheetView(rows(), columns(), state.merges),
  );
}
