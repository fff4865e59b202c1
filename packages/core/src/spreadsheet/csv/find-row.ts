import type { Work } from '../../base/scheduling/work.js';
import type { CsvFields } from './fields.js';

/** How many fields are read between pauses. */
export const STRIDE = 8192;

type FieldTest = (text: string, row: number) => boolean;

function findBetween(fields: CsvFields, test: FieldTest, from: number, to: number): number {
  for (let row = from; row < to; row++) {
    if (test(String(fields[row]), row)) return row;
  }
  return -1;
}

/** The first row that passes `test`, or -1. Rows are counted among `fields`, which leaves out the empty ones. */
export function* findRow(fields: CsvFields, test: FieldTest): Work<number> {
  for (let from = 0; from < fields.length; from += STRIDE) {
    if (from > 0) yield;
    const row = findBetween(fields, test, from, Math.min(from + STRIDE, fields.length));
    if (row >= 0) return row;
  }
  return -1;
}
