import type { Work } from '../scheduling/work.js';
import type { Fields } from './fields.js';

/** How many fields are read between pauses. */
export const STRIDE = 8192;

type FieldTest = (text: string, row: number) => boolean;

function findBetween(fields: Fields, test: FieldTest, from: number, to: number): number {
  for (let row = from; row < to; row++) {
    const field = fields[row];
    if (field !== undefined && test(String(field), row)) return row;
  }
  return -1;
}

/** The first filled row that passes `test`, or -1. */
export function* findRow(fields: Fields, test: FieldTest): Work<number> {
  for (let from = 0; from < fields.length; from += STRIDE) {
    if (from > 0) yield;
    const row = findBetween(fields, test, from, Math.min(from + STRIDE, fields.length));
    if (row >= 0) return row;
  }
  return -1;
}
