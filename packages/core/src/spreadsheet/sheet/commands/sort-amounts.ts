import { plainText } from '../../../base/converters/plain-text.js';
import { readAnyNumber } from '../../../base/converters/read-any-number.js';
import { CHUNK_SIZE, inChunks, type Work } from '../../../base/scheduling/work.js';
import { type CellContent, enteredLocaleOf, valueOf } from '../cells/content.js';
import { markOfLocale, readingOf, readTextAmount, sharedMark, type TextAmount } from '../cells/text-amounts.js';

/**
 * Whether the locale could misread a text: its last separator is not the locale's decimal mark, or could be a thousands
 * separator. This quick test spares most columns a second, full parse.
 */
function mayBeMisread(value: unknown, localMark: string): boolean {
  const found = typeof value === 'string' ? /([.,])(\d+|-)\D*$/.exec(plainText(value).slice(-60)) : null;
  return found !== null && (found[1] !== localMark || found[2]!.length === 3);
}

/** Returns the likelier value of an ambiguous amount. Money is assumed to have thousands rather than three decimals. */
function likelierValue(amount: TextAmount, locale: string): number {
  const local = amount[markOfLocale(locale)]!;
  if (local.kind !== 'currency') return local.value;
  return amount[amount['.']!.decimals === 0 ? '.' : ',']!.value;
}

/** Whether any index below `count` passes `test`. */
function* someIndex(count: number, test: (index: number) => boolean): Work<boolean> {
  for (let index = 0; index < count; index++) {
    if (test(index)) return true;
    if (index % CHUNK_SIZE === CHUNK_SIZE - 1) yield;
  }
  return false;
}

/**
 * Returns the number in each text of `contents`, if they are amounts that `locale` would misread. Returns `undefined`
 * for any other column.
 */
export function* foreignAmounts(
  contents: readonly (CellContent | undefined)[],
  locale: string,
): Work<(number | undefined)[] | undefined> {
  const { length } = contents;
  const localMark = markOfLocale(locale);
  if (!(yield* someIndex(length, (at) => mayBeMisread(valueOf(contents[at]), localMark)))) return undefined;
  const amounts = new Array<TextAmount | undefined>(length);
  const hasOtherText = yield* someIndex(length, (at) => {
    const text = valueOf(contents[at]);
    if (typeof text !== 'string' || !/\p{Nd}/u.test(text)) return false;
    amounts[at] = readTextAmount(text, enteredLocaleOf(contents[at]));
    return !amounts[at];
  });
  if (hasOtherText) return undefined;
  const mark = sharedMark(amounts);
  const numbers = new Array<number | undefined>(length);
  yield* inChunks(length, CHUNK_SIZE, (from, to) => {
    for (let at = from; at < to; at++) {
      const amount = amounts[at];
      if (amount) numbers[at] = readingOf(amount, amount.mark ?? mark)?.value ?? likelierValue(amount, locale);
    }
  });
  const isMisread = (at: number): boolean =>
    numbers[at] !== undefined && numbers[at] !== readAnyNumber(String(valueOf(contents[at])), locale)?.value;
  return (yield* someIndex(length, isMisread)) ? numbers : undefined;
}
