import type { Work } from '../../base/scheduling/work.js';
import type { DecimalMark } from '../sheet/cells/text-amounts.js';
import { forEachLine } from './dialect.js';
import { bitOf, classify, EITHER_MARK } from './numbers.js';

/**
 * What the commas are in a file where each could be part of a number. They are `numbers` if the header has none, and
 * otherwise only likely to be one thing or the other.
 */
export type CommaUse = 'numbers' | 'likelyNumbers' | 'likelyDelimiters';

/** The decimal marks with which a line is one number, padded with zeros or not. */
const marksOf = (line: string): number => classify(line.trim().replace(/^0+(?=\d)/, '')) & EITHER_MARK;

/** Returns `undefined` once a comma below the first line is in no number. `mark` is the expected decimal mark. */
export function* commasIn(text: string, mark: DecimalMark): Work<CommaUse | undefined> {
  if (!text.includes(',')) return undefined;
  let first: string | undefined;
  let isColumn = true;
  /** The marks that fit every line with a comma below the first. */
  let marks = EITHER_MARK;
  let withComma = 0;
  let withoutComma = 0;
  function visit(line: string): void {
    isColumn &&= !/[\t;|]/.test(line);
    if (!isColumn) return;
    if (first === undefined) first = line;
    else if (line.includes(',')) {
      const fitting = marksOf(line);
      isColumn = fitting > 0;
      marks &= fitting;
      withComma++;
    } else withoutComma++;
  }
  yield* forEachLine(text, visit, () => !isColumn);
  if (first === undefined || !isColumn) return undefined;
  if (!first.includes(',')) return withComma > 0 ? 'numbers' : undefined;

  const firstMarks = marksOf(first) & marks;
  // A comma with a space after it is punctuation, as in "Amount, EUR".
  const isProse = !/,(?! )/.test(first);
  if (!firstMarks && !(isProse && withComma > 0)) return undefined;
  const hasDecimalCommas = mark === ',' && ((firstMarks || marks) & bitOf(mark)) > 0;
  return hasDecimalCommas || withoutComma > 0 ? 'likelyNumbers' : 'likelyDelimiters';
}
