import { findAnchor, type KeyedRows, type RowInView } from './anchor.js';

/** A position between two rows. Its neighbouring rows are used to find it again after rows are added or removed. */
export interface RowBookmark {
  /** How many rows were before the bookmark. */
  readonly index: number;
  readonly length: number;
  readonly neighbours: readonly RowInView[];
}

const NEIGHBOURS_EACH_SIDE = 5;

/** `rows` without the row at `index`, or unchanged if `index` is -1. */
export function rowsWithout(rows: KeyedRows, index: number): KeyedRows {
  if (index === -1) return rows;
  return { length: rows.length - 1, keyAt: (at) => rows.keyAt(at < index ? at : at + 1) };
}

export function createBookmark(rows: KeyedRows, index: number): RowBookmark {
  const first = Math.max(index - NEIGHBOURS_EACH_SIDE, 0);
  const length = Math.min(index + NEIGHBOURS_EACH_SIDE, rows.length) - first;
  const neighbours = Array.from({ length }, (_, at) => ({ index: first + at, key: rows.keyAt(first + at) }));
  return { index, length: rows.length, neighbours };
}

/** The bookmark's current index in `rows`. */
export function findBookmark({ index, length, neighbours }: RowBookmark, rows: KeyedRows): number {
  const { from, to } = findAnchor(neighbours, length, rows) ?? { from: 0, to: 0 };
  return Math.min(Math.max(index + to - from, 0), rows.length);
}
