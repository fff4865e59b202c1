import { perLocale } from '@rolltop/validation/internal';
import { plainText } from './plain-text.js';
import { marksOfFormat, type NumberMarks, type NumberParts, PERCENT_SIGN, splitNumber } from './split-number.js';

/** A parsed number, amount or percentage, with the details needed to format another number the same way. */
export interface NumberReading extends NumberParts {
  readonly kind: 'number' | 'currency' | 'percent';
  /** The currency or percent sign, such as `$ US`, or `''`. Amounts with different units cannot be summed. */
  readonly unit: string;
}

const CURRENCY_SIGN = /^(?:[A-Z]{0,3}\p{Sc}|\p{Sc} ?[A-Z]{1,3})$/u;
/** Currencies that are written in letters. Single Latin letters are left out, since `R12` and `5K` are not amounts. */
const CURRENCY_WORD =
  /^(?:(?:[DINS]?[Kk]r|zł|Kč|Ft|lei|TL|Fr|Rp|RM|Rs|S\/|лв|грн|руб|р|[円元원]|ریال|\p{sc=Arab}\.\p{sc=Arab})\.?)$/u;

let currencyCodes: ReadonlySet<string> | undefined;

function isCurrency(unit: string): boolean {
  if (!/^[A-Z]{3}$/.test(unit)) return CURRENCY_SIGN.test(unit) || CURRENCY_WORD.test(unit);
  currencyCodes ??= new Set(Intl.supportedValuesOf('currency'));
  return currencyCodes.has(unit);
}

/** Like `readAnyNumber`, but with explicit separators, for a file that does not follow the locale. */
export function readWithMarks(text: string, marks: NumberMarks): NumberReading | undefined {
  const parts = splitNumber(plainText(text), marks);
  if (!parts || !Number.isFinite(parts.value) || (parts.prefix && parts.suffix)) return undefined;
  const unit = (parts.prefix + parts.suffix).trim();
  const isPercent = unit.length === 1 && PERCENT_SIGN.test(unit);
  if (unit && !isPercent && !isCurrency(unit)) return undefined;
  let kind: NumberReading['kind'] = 'number';
  if (isPercent) kind = 'percent';
  else if (unit) kind = 'currency';
  return Object.assign(parts, { unit, kind });
}

const plainMarksOf = /* @__PURE__ */ perLocale((locale) => marksOfFormat(locale));
/** Some locales, such as Austria's, use different separators in amounts than in plain numbers. */
const moneyMarksOf = /* @__PURE__ */ perLocale((locale) =>
  marksOfFormat(locale, { style: 'currency', currency: 'USD' }),
);

/**
 * Reads a whole text that is a number, an amount or a percentage as `locale` writes it: `1,200.50`, `(80.00)`,
 * `12,50 $ US`, or `12.5%` for 0.125. Any other text gives `undefined`.
 */
export function readAnyNumber(text: string, locale: string): NumberReading | undefined {
  if (!/\p{Nd}/u.test(text)) return undefined;
  const reading = readWithMarks(text, plainMarksOf(locale));
  if (reading && reading.kind !== 'currency') return reading;
  const amount = readWithMarks(text, moneyMarksOf(locale));
  return amount?.kind === 'currency' ? amount : reading;
}
