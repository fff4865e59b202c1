import { indexesOf, type Span } from '../ranges.js';
import type { RunList } from './run-list.js';

/** Rows that were inserted since a sort. Each entry points to the one before it, so that adding one copies nothing. */
export interface RowInsertion {
  readonly ids: Span;
  /** The id of the row that the new rows were inserted before. */
  readonly before: number;
  readonly previous: RowInsertion | undefined;
}

/** Maps each row id to the ids that were inserted before that row, the latest first. */
function byFollowingRow(last: RowInsertion | undefined): Map<number, number[]> {
  const inserted = new Map<number, number[]>();
  for (let insertion = last; insertion; insertion = insertion.previous) {
    const ids = inserted.get(insertion.before) ?? [];
    for (const id of indexesOf(insertion.ids).reverse()) ids.push(id);
    inserted.set(insertion.before, ids);
  }
  return inserted;
}

/** Returns, in order, the ids inserted before a row, and recursively before those. They are removed from `inserted`. */
function takeBefore(id: number, inserted: Map<number, number[]>): number[] {
  const ids: number[] = [];
  for (const stack = [id]; stack.length > 0;) {
    const earlier = inserted.get(stack.at(-1)!)?.pop();
    if (earlier === undefined) ids.push(stack.pop()!);
    else stack.push(earlier);
  }
  return ids.slice(0, -1);
}

/** An ordered list of rows, as a sort or a filter produced it. It stays valid when rows are inserted or deleted. */
export class RowList {
  readonly #rows: Uint32Array;
  readonly #ids: RunList;

  /** `rows` are model indexes. `ids` are the ids of all the sheet's rows at the time that those indexes were taken. */
  constructor(rows: Uint32Array, ids: RunList) {
    this.#rows = rows;
    this.#ids = ids;
  }

  get byteSize(): number {
    return this.#rows.buffer.byteLength + this.#ids.byteSize;
  }

  /**
   * Returns the rows' current model indexes, given the sheet's current `ids`. Deleted rows are left out, and the rows
   * of `insertions` come just before the row that they were inserted at.
   */
  indexesIn(ids: RunList, insertions?: RowInsertion): Uint32Array {
    const rows = this.#rows;
    if (ids === this.#ids) return rows;
    const moved = this.#ids.indexesIn(ids);
    // For a row with inserted rows before it, `moved` holds `-2 - n`, where `groups[n]` lists their indexes and its
    // own.
    const groups: number[][] = [];
    const inserted = byFollowingRow(insertions);
    for (const id of inserted.keys()) {
      const row = this.#ids.indexOf(id);
      if (row < 0) continue;
      const group = [...takeBefore(id, inserted), id].map((each) => ids.indexOf(each));
      moved[row] = -2 - groups.length;
      groups.push(group.filter((index) => index >= 0));
    }

    const indexes = new Uint32Array(ids.length);
    let length = 0;
    for (let at = 0; at < rows.length; at++) {
      const index = moved[rows[at]!]!;
      if (index >= 0) indexes[length++] = index;
      else if (index < -1) for (const each of groups[-2 - index]!) indexes[length++] = each;
    }
    return indexes.subarray(0, length);
  }
}
