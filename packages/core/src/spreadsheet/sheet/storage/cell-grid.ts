import type { UndoableStore } from './stores.js';

const CHUNK = 64;
/** A chunk with fewer values than this takes more memory than storing those values singly. */
const FEW = 8;
const ROW_IDS = 2 ** 32;

export const cellKey = (rowId: number, columnId: number): number => columnId * ROW_IDS + rowId;
export const idsOf = (key: number): [rowId: number, columnId: number] => [key >>> 0, Math.floor(key / ROW_IDS)];

/** The values of one column, by row id. Dense stretches are stored in arrays (chunks), and other values singly. */
class SparseColumn<Value> {
  readonly #chunks = new Map<number, (Value | undefined)[]>();
  readonly #singles = new Map<number, Value>();

  get scanCost(): number {
    return this.#chunks.size * CHUNK + this.#singles.size;
  }

  at(rowId: number): Value | undefined {
    const chunk = this.#chunks.get(Math.floor(rowId / CHUNK));
    return chunk ? chunk[rowId % CHUNK] : this.#singles.get(rowId);
  }

  put(rowId: number, value: Value | undefined): void {
    const chunkIndex = Math.floor(rowId / CHUNK);
    const chunk = this.#chunks.get(chunkIndex);
    if (chunk) {
      chunk[rowId % CHUNK] = value;
      if (value === undefined && chunk.every((each) => each === undefined)) this.#chunks.delete(chunkIndex);
    } else if (value === undefined) {
      this.#singles.delete(rowId);
    } else {
      this.#singles.set(rowId, value);
      if (this.#isCrowded(rowId)) this.#makeChunk(chunkIndex);
    }
  }

  load(values: readonly (Value | undefined)[], rowIdAt: (index: number) => number): void {
    for (let index = 0; index < values.length;) {
      const chunkIndex = Math.floor(rowIdAt(index) / CHUNK);
      const end = (chunkIndex + 1) * CHUNK;
      const isCrowded = index + FEW <= values.length && rowIdAt(index + FEW - 1) < end;
      let chunk: (Value | undefined)[] | undefined;
      for (; index < values.length; index++) {
        const rowId = rowIdAt(index);
        if (rowId >= end) break;
        const value = values[index];
        if (value === undefined) continue;
        if (isCrowded) {
          chunk ??= new Array<Value | undefined>(CHUNK);
          chunk[rowId % CHUNK] = value;
        } else {
          this.#singles.set(rowId, value);
        }
      }
      if (chunk) this.#chunks.set(chunkIndex, chunk);
    }
  }

  each(visit: (value: Value, rowId: number) => void): void {
    for (const [chunkIndex, chunk] of this.#chunks) {
      for (let at = 0; at < CHUNK; at++) {
        const value = chunk[at];
        if (value !== undefined) visit(value, chunkIndex * CHUNK + at);
      }
    }
    for (const rowId of new Uint32Array(this.#singles.keys()).sort()) visit(this.#singles.get(rowId)!, rowId);
  }

  #isCrowded(rowId: number): boolean {
    const first = rowId - (rowId % FEW);
    for (let id = first; id < first + FEW; id++) if (!this.#singles.has(id)) return false;
    return true;
  }

  #makeChunk(chunkIndex: number): void {
    const chunk = new Array<Value | undefined>(CHUNK);
    for (let at = 0; at < CHUNK && this.#singles.size > 0; at++) {
      chunk[at] = this.#singles.get(chunkIndex * CHUNK + at);
      this.#singles.delete(chunkIndex * CHUNK + at);
    }
    this.#chunks.set(chunkIndex, chunk);
  }
}

/** A sparse grid of values, by row id and column id. Only the cells that have a value take memory. */
export class CellGrid<Value> implements UndoableStore<number, Value> {
  readonly #columns = new Map<number, SparseColumn<Value>>();

  /** How many columns hold anything. */
  get columnCount(): number {
    return this.#columns.size;
  }

  /** The ids of the columns that hold anything. */
  columnIds(): number[] {
    return [...this.#columns.keys()];
  }

  /** How many cells a pass over a column would look at. */
  scanCostOf(columnId: number): number {
    return this.#columns.get(columnId)?.scanCost ?? 0;
  }

  at(rowId: number, columnId: number): Value | undefined {
    return this.#columns.get(columnId)?.at(rowId);
  }

  get(key: number): Value | undefined {
    return this.at(key >>> 0, Math.floor(key / ROW_IDS));
  }

  put(key: number, value: Value | undefined): void {
    const columnId = Math.floor(key / ROW_IDS);
    let column = this.#columns.get(columnId);
    if (!column) {
      column = new SparseColumn();
      this.#columns.set(columnId, column);
    }
    column.put(key >>> 0, value);
    if (column.scanCost === 0) this.#columns.delete(columnId);
  }

  /** Fills a column that is still empty. `rowIdAt` returns the row id of each value, and the ids must ascend. */
  load(columnId: number, values: readonly (Value | undefined)[], rowIdAt: (index: number) => number): void {
    const column = new SparseColumn<Value>();
    column.load(values, rowIdAt);
    if (column.scanCost > 0) this.#columns.set(columnId, column);
  }

  /** Visits what a column holds, in no set order. */
  each(columnId: number, visit: (value: Value, rowId: number) => void): void {
    this.#columns.get(columnId)?.each(visit);
  }
}
