import type { Work } from '../../base/scheduling/work.js';
import type { DecimalMark } from '../sheet/cells/text-amounts.js';
import { forEachLine } from './dialect.js';
import { bitOf, classify, EITHER_MARK } from './numbers.js';

/**
 * What the commas mean in a file where every line could be a single number. They are certainly part of `numbers` if the
 * header has no comma. Otherwise the meaning is a guess.
 */
export type CommaUse = 'numbers' | 'likelyNumbers' | 'likelyDelimiters';

/** Returns the flags of the decimal marks with which a line is a single number. Leading zeros are ignored. */
const marksOf = (line: string): number => classify(line.trim().replace(/^0+(?=\d)/, '')) & EITHER_MARK;

/**
 * Decides whether a file's commas belong to a single column of numbers. Returns `undefined` if the file cannot be such
 * a column. `mark` is the expected decimal mark.
 */
export function* commasIn(text: string, mark: DecimalMark): Work<CommaUse | undefined> {
  if (!text.includes(',')) return undefined;
  let first: string | undefined;
  let isColumn = true;
  /** The flags of the decimal marks that fit every line with a comma, apart from the first line. */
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
