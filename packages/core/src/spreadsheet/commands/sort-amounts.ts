import { plainText } from '../../converters/plain-text.js';
import { readAnyNumber } from '../../converters/read-any-number.js';
import { type Content, enteredLocaleOf, valueOf } from '../cells/content.js';
import { markOfLocale, readingOf, readTextAmount, sharedMark, type TextAmount } from '../cells/text-amounts.js';

/** A quick test that spares most columns a second reading: the last mark is not the locale's, or may part thousands. */
function mayBeMisread(value: unknown, localMark: string): boolean {
  const found = typeof value === 'string' ? /([.,])(\d+|-)\D*$/.exec(plainText(value).slice(-60)) : null;
  return found !== null && (found[1] !== localMark || found[2]!.length === 3);
}

/** With nothing to prove its mark, money is taken to have thousands rather than three decimals. */
function likelierValue(amount: TextAmount, locale: string): number {
  const local = amount[markOfLocale(locale)]!;
  if (local.kind !== 'currency') return local.value;
  return amount[amount['.']!.decimals === 0 ? '.' : ',']!.value;
}

/**
 * The number in each text among `contents`, for a column of amounts that `locale` would misread. For any other column
 * it gives `undefined`.
 */
export function foreignAmounts(
  contents: readonly (Content | undefined)[],
  locale: string,
): (number | undefined)[] | undefined {
  const localMark = markOfLocale(locale);
  if (!contents.some((content) => mayBeMisread(valueOf(content), localMark))) return undefined;
  const amounts = new Array<TextAmount | undefined>(contents.length);
  for (const [at, content] of contents.entries()) {
    const text = valueOf(content);
    if (typeof text !== 'string' || !/\p{Nd}/u.test(text)) continue;
    amounts[at] = readTextAmount(text, enteredLocaleOf(content));
    if (!amounts[at]) return undefined;
  }
  const mark = sharedMark(amounts);
  const numbers = amounts.map(
    (amount) => amount && (readingOf(amount, amount.mark ?? mark)?.value ?? likelierValue(amount, locale)),
  );
  const isMisread = (number: number | undefined, at: number): boolean =>
    number !== undefined && number !== readAnyNumber(String(valueOf(contents[at])), locale)?.value;
  return numbers.some(isMisread) ? numbers : undefined;
}
