import type { Store } from './stores.js';

const CHUNK = 64;
const ROW_IDS = 2 ** 32;

export const cellKey = (rowId: number, columnId: number): number => columnId * ROW_IDS + rowId;
export const idsOf = (key: number): [rowId: number, columnId: number] => [key >>> 0, Math.floor(key / ROW_IDS)];

/** Something for each of a few cells, by the ids of their row and column, in short stretches down each column. */
export class CellGrid<Value> implements Store<number, Value> {
  readonly #columns = new Map<number, Map<number, (Value | undefined)[]>>();

  get isEmpty(): boolean {
    return this.#columns.size === 0;
  }

  /** The ids of the columns that hold anything. */
  columnIds(): number[] {
    return [...this.#columns.keys()];
  }

  /** How many cells a pass over a column would look at. */
  weightOf(columnId: number): number {
    return (this.#columns.get(columnId)?.size ?? 0) * CHUNK;
  }

  at(rowId: number, columnId: number): Value | undefined {
    return this.#columns.get(columnId)?.get(Math.floor(rowId / CHUNK))?.[rowId % CHUNK];
  }

  get(key: number): Value | undefined {
    return this.at(key >>> 0, Math.floor(key / ROW_IDS));
  }

  put(key: number, value: Value | undefined): void {
    const [rowId, columnId] = [key >>> 0, Math.floor(key / ROW_IDS)];
    const place = Math.floor(rowId / CHUNK);
    let chunks = this.#columns.get(columnId);
    if (!chunks) this.#columns.set(columnId, (chunks = new Map()));
    let chunk = chunks.get(place);
    if (!chunk) chunks.set(place, (chunk = new Array<Value | undefined>(CHUNK)));
    chunk[rowId % CHUNK] = value;
    if (value !== undefined || chunk.some((each) => each !== undefined)) return;
    chunks.delete(place);
    if (chunks.size === 0) this.#columns.delete(columnId);
  }

  /** Fills a column that is still empty, from row id 0 on. */
  load(columnId: number, values: readonly (Value | undefined)[]): void {
    const chunks = new Map<number, (Value | undefined)[]>();
    for (let from = 0; from < values.length; from += CHUNK) {
      const chunk = values.slice(from, from + CHUNK);
      if (chunk.some((each) => each !== undefined)) chunks.set(from / CHUNK, chunk);
    }
    if (chunks.size > 0) this.#columns.set(columnId, chunks);
  }

  /** Visits what a column holds, in no set order. */
  each(columnId: number, visit: (value: Value, rowId: number) => void): void {
    for (const [place, chunk] of this.#columns.get(columnId) ?? []) {
      for (let at = 0; at < chunk.length; at++) {
        const value = chunk[at];
        if (value !== undefined) visit(value, place * CHUNK + at);
      }
    }
  }
}
