import { findAnchor, type KeyedRows, type RowInView } from './anchor.js';

/** A gap among rows, which is found again by the rows around it when others have come or gone. */
export interface HeldPlace {
  /** How many rows were before it. */
  readonly index: number;
  readonly length: number;
  readonly neighbours: readonly RowInView[];
}

const NEIGHBOURS_EACH_SIDE = 5;

/** `rows` less the one at `index`, or all of them if that is -1. */
export function rowsWithout(rows: KeyedRows, index: number): KeyedRows {
  if (index === -1) return rows;
  return { length: rows.length - 1, keyAt: (at) => rows.keyAt(at < index ? at : at + 1) };
}

export function holdPlace(rows: KeyedRows, index: number): HeldPlace {
  const first = Math.max(index - NEIGHBOURS_EACH_SIDE, 0);
  const length = Math.min(index + NEIGHBOURS_EACH_SIDE, rows.length) - first;
  const neighbours = Array.from({ length }, (_, at) => ({ index: first + at, key: rows.keyAt(first + at) }));
  return { index, length: rows.length, neighbours };
}

/** How many of `rows` are before the place now. */
export function findPlace({ index, length, neighbours }: HeldPlace, rows: KeyedRows): number {
  const { from, to } = findAnchor(neighbours, length, rows) ?? { from: 0, to: 0 };
  return Math.min(Math.max(index + to - from, 0), rows.length);
}
