import { perLocale } from '@rolltop/validation/internal';
import { type NumberReading, readAnyNumber } from '../../../base/converters/read-any-number.js';

const marksOf = /* @__PURE__ */ perLocale((locale) => {
  const parts = new Intl.NumberFormat(locale, { numberingSystem: 'latn' }).formatToParts(1234567.8);
  const mark = (type: string): string => parts.find((part) => part.type === type)?.value ?? '';
  return { decimal: mark('decimal'), group: mark('group') };
});

/** Writes digits with no exponent, however large or small the number. */
const digitsFormat = /* @__PURE__ */ perLocale(
  (locale) => new Intl.NumberFormat(locale, { useGrouping: false, maximumSignificantDigits: 21 }),
);

/** Writes `value` with the unit, sign and grouping of another number, and with at least its decimals. It never rounds. */
export function formatLike(style: NumberReading, value: number, locale: string): string {
  const marks = marksOf(locale);
  const size = Math.abs(style.kind === 'percent' ? Number((value * 100).toPrecision(15)) : value);
  const [whole = '', fraction = ''] = digitsFormat('en').format(size).split('.');
  // An amount below a thousand does not show whether it uses grouping. Amounts usually do, so grouping is assumed.
  const group = style.group || (style.kind === 'currency' && Math.abs(style.value) < 1000 ? marks.group : '');
  const decimals = fraction.padEnd(style.decimals, '0');
  const numeral = whole.replace(/\B(?=(?:\d{3})+$)/g, group) + (decimals && marks.decimal + decimals);
  const text = style.prefix + numeral + style.suffix;
  if (value >= 0) return style.sign === 'plus' ? `+${text}` : text;
  if (style.sign === 'parentheses') return `(${text})`;
  return style.sign === 'trailingMinus' ? `${text}-` : `-${text}`;
}

/** Returns `text` with its rounded-off digits restored, or `undefined` if it does not show `value` in this locale. */
export function withAllDigits(text: string, value: number, locale: string): string | undefined {
  const shown = readAnyNumber(text, locale);
  if (!shown) return undefined;
  if (shown.value === value) return text;
  const lastPlace = 10 ** -(shown.decimals + (shown.kind === 'percent' ? 2 : 0));
  return Math.abs(shown.value - value) <= lastPlace * 0.501 ? formatLike(shown, value, locale) : undefined;
}

/** Returns the style that numbers share, with the fewest decimals among them, or `undefined` if their units differ. */
export function sharedStyle(readings: readonly NumberReading[]): NumberReading | undefined {
  const first = readings[0]!;
  if (readings.some(({ unit, isExact }) => unit !== first.unit || !isExact)) return undefined;
  return {
    ...first,
    sign: readings.find(({ sign }) => sign !== 'none' && sign !== 'minus')?.sign ?? 'none',
    group: readings.find(({ group }) => group)?.group ?? '',
    decimals: readings.reduce((fewest, { decimals }) => Math.min(fewest, decimals), Infinity),
  };
}
