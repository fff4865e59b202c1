import { indexesOf, type Span } from '../ranges.js';
import type { RunList } from './run-list.js';

/** Rows that were inserted since a sort. Each entry points to the one before it, so that adding one copies nothing. */
export interface RowInsertion {
  readonly ids: Span;
  /** The id of the row that they were put before. */
  readonly before: number;
  readonly previous: RowInsertion | undefined;
}

/** The ids that were put before each row, the latest first. */
function byFollowingRow(last: RowInsertion | undefined): Map<number, number[]> {
  const inserted = new Map<number, number[]>();
  for (let insertion = last; insertion; insertion = insertion.previous) {
    const ids = inserted.get(insertion.before) ?? [];
    for (const id of indexesOf(insertion.ids).reverse()) ids.push(id);
    inserted.set(insertion.before, ids);
  }
  return inserted;
}

/** All that were put before a row, or before one of those, in order. It uses `inserted` up. */
function takeBefore(id: number, inserted: Map<number, number[]>): number[] {
  const ids: number[] = [];
  for (const stack = [id]; stack.length > 0;) {
    const earlier = inserted.get(stack.at(-1)!)?.pop();
    if (earlier === undefined) ids.push(stack.pop()!);
    else stack.push(earlier);
  }
  return ids.slice(0, -1);
}

/** Some rows in some order, as a sort or a filter found them. It is not rewritten when rows come and go. */
export class RowList {
  readonly #rows: Uint32Array;
  readonly #ids: RunList;

  /** `rows` are model indexes, and `ids` are those of all the rows of that moment. */
  constructor(rows: Uint32Array, ids: RunList) {
    this.#rows = rows;
    this.#ids = ids;
  }

  get byteSize(): number {
    return this.#rows.buffer.byteLength + this.#ids.byteSize;
  }

  /** The model indexes of the rows that are among `ids`. Each has ahead of it those that were inserted before it. */
  indexesIn(ids: RunList, insertions?: RowInsertion): Uint32Array {
    const rows = this.#rows;
    if (ids === this.#ids) return rows;
    const moved = this.#ids.indexesIn(ids);
    // A row with others ahead of it has their place in `groups` instead of its index, counted down from -2.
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
