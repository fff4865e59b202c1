import type { Work } from '../../base/scheduling/work.js';
import type { CsvFields } from './fields.js';

/** The number of fields that are read before the work yields. */
export const STRIDE = 8192;

type FieldTest = (text: string, row: number) => boolean;

function findBetween(fields: CsvFields, test: FieldTest, from: number, to: number): number {
  for (let row = from; row < to; row++) {
    if (test(String(fields[row]), row)) return row;
  }
  return -1;
}

/**
 * Returns the index of the first field that passes `test`, or -1. `fields` leaves out empty fields, so this "row" is
 * not a row of the file.
 */
export function* findRow(fields: CsvFields, test: FieldTest): Work<number> {
  for (let from = 0; from < fields.length; from += STRIDE) {
    if (from > 0) yield;
    const row = findBetween(fields, test, from, Math.min(from + STRIDE, fields.length));
    if (row >= 0) return row;
  }
  return -1;
}
