import type { Work } from '../scheduling/work.js';
import { forEachLine } from './dialect.js';
import { bitOf, classify, NUMBER } from './numbers.js';
import type { DecimalMark } from './options.js';
import { isPlaceholder } from './placeholders.js';

/**
 * What the commas are in a file whose every line could be one number. They are `numbers` if the header has none, and
 * otherwise only likely to be one thing or the other.
 */
export type CommaUse = 'numbers' | 'likelyNumbers' | 'likelyDelimiters';

/** It gives `undefined` as soon as a line below the first is not one number. `mark` is the expected decimal mark. */
export function* commasIn(text: string, mark: DecimalMark): Work<CommaUse | undefined> {
  let first: string | undefined;
  /** The marks that fit every line below the first. */
  let marks = NUMBER;
  let withComma = 0;
  let withoutComma = 0;
  function visit(line: string): void {
    if (first === undefined) first = line;
    else if (marks !== 0 && !isPlaceholder(line)) {
      marks &= classify(line.trim());
      if (line.includes(',')) withComma++;
      else withoutComma++;
    }
  }
  yield* forEachLine(text, visit, () => marks === 0);
  if (first === undefined || marks === 0 || /[\t;|]/.test(first)) return undefined;
  if (!first.includes(',')) return withComma > 0 ? 'numbers' : undefined;

  const firstMarks = classify(first.trim()) & marks;
  // A comma with a space after it is punctuation, as in "Amount, EUR".
  const isProse = !/,(?! )/.test(first);
  if (!firstMarks && !(isProse && withComma > 0)) return undefined;
  const hasDecimalCommas = mark === ',' && ((firstMarks || marks) & bitOf(mark)) > 0;
  return hasDecimalCommas || withoutComma > 0 ? 'likelyNumbers' : 'likelyDelimiters';
}
