/** A decimal separator, and the pattern that matches numbers written with it. */
export interface NumberMarks {
  readonly decimal: string;
  readonly pattern: RegExp;
}

/** The parts of a written number. The prefix and suffix have not been validated. */
export interface NumberParts {
  /** Infinite if the number is too large for a double. */
  readonly value: number;
  /** Whether `value` has every digit of the text. */
  readonly isExact: boolean;
  /** How the sign is written: `-5`, `+5`, `5-` or `(5)`. */
  readonly sign: 'none' | 'minus' | 'plus' | 'trailingMinus' | 'parentheses';
  /** The text before the digits, such as `US$ `. It keeps its spaces and excludes the sign. */
  readonly prefix: string;
  /** The text after the digits. It keeps its spaces and excludes the sign. */
  readonly suffix: string;
  /** How many digits follow the decimal mark. */
  readonly decimals: number;
  /** The mark between thousands, or `''` if the text has none. */
  readonly group: string;
}

/** Longer than any double written out in full. */
const MAX_LENGTH = 500;
export const PERCENT_SIGN = /[%٪]/;

/** The signs before and after the digits, with `#` for the digits. */
const SIGNS: Readonly<Record<string, NumberParts['sign']>> = {
  '#': 'none',
  '-#': 'minus',
  '+#': 'plus',
  '#-': 'trailingMinus',
  '(#)': 'parentheses',
};

/** Spaces and apostrophes are accepted as thousands separators in every locale, since they can mean nothing else. */
export function numberMarks(decimal: string, group: string): NumberMarks {
  const thousands = `[1-9]\\d{0,2}(?<group>[${group} '٬])\\d{3}(?:\\k<group>\\d{3})*`;
  const lakhs = group === ',' ? '|[1-9]\\d?(?:,\\d\\d)+,\\d{3}' : '';
  // The point of `Rs.50` belongs to the currency.
  const whole = `${thousands}${lakhs}|\\d+|(?<![\\p{L}.,])(?=[${decimal}٫]\\d)`;
  // The dash of `12,-` means "no cents", and is not a minus sign.
  const fraction = `[${decimal}٫](?:--?|(?<fraction>\\d*))`;
  const numeral = `(?<whole>${whole})(?:${fraction})?(?:[eE](?<exponent>[+-]?\\d+))?`;
  return { decimal, pattern: new RegExp(`^(?<before>\\D*?)${numeral}(?<after>\\D*)$`, 'u') };
}

/** The separators that `Intl` uses for a format. If those are the Arabic ones, a point and a comma are accepted too. */
export function marksOfFormat(locale: string, options?: Intl.NumberFormatOptions): NumberMarks {
  const parts = new Intl.NumberFormat(locale, { ...options, maximumSignificantDigits: 9 }).formatToParts(1234567.8);
  const mark = (type: string): string => parts.find((part) => part.type === type)?.value ?? '';
  return mark('decimal') === '٫' ? numberMarks('.', ',') : numberMarks(mark('decimal'), mark('group'));
}

const signsIn = (affix: string): string => affix && affix.replace(/[^-+()]+/g, '');
const significant = (digits: string): string => digits.replace(/e.*|\D/g, '').replace(/^0+|0+$/g, '');

/**
 * Splits the text of one number, normalised by `plainText`, into its parts. A percent sign or `isPercent` divides the
 * value by 100. Every number reader is built on this function.
 */
export function splitNumber(text: string, marks: NumberMarks, isPercent = false): NumberParts | undefined {
  // A tab or line break separates two cells.
  const found = text.length > MAX_LENGTH || /[^\S ]/.test(text) ? undefined : marks.pattern.exec(text)?.groups;
  if (!found) return undefined;
  const { before = '', whole = '', fraction = '', exponent = '0', after = '' } = found;
  const sign = SIGNS[`${signsIn(before)}#${signsIn(after)}`];
  if (!sign) return undefined;

  const digits = whole.replace(/\D/g, '');
  // Changing the exponent is exact, whereas dividing would turn 1.1% into 0.011000000000000001.
  const shift = isPercent || PERCENT_SIGN.test(text) ? 2 : 0;
  const size = Number(`0${digits}.${fraction}e${Number(exponent) - shift}`);
  const isShort = digits.length + fraction.length <= 15 && exponent === '0';
  return {
    // `0 - size` never gives -0, as `-size` would.
    value: sign === 'none' || sign === 'plus' ? size : 0 - size,
    isExact: isShort || (size < Infinity && significant(size.toExponential()) === significant(digits + fraction)),
    sign,
    prefix: before && before.replace(/[-+(]/, '').trimStart(),
    suffix: after && after.replace(/[-)]/, '').trimEnd(),
    decimals: fraction.length,
    group: /\D/.exec(whole)?.[0] ?? '',
  };
}
