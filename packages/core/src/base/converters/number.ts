import { perLocale } from '@rolltop/validation/internal';
import { type Converter, parseSuccess, type ParseResult, parseFailure } from './converter.js';
import { numberReader } from './number-reader.js';
import { plainText } from './plain-text.js';

/** How a number is shown, as for `Intl.NumberFormat`. Only notations that can be read back are offered. */
export type NumberConverterOptions = Omit<Intl.NumberFormatOptions, 'notation' | 'compactDisplay'>;

/** `Intl` rounds to three decimals, or none for a percentage, unless told otherwise. */
function withoutRounding(options: NumberConverterOptions): Intl.NumberFormatOptions {
  if (options.style === 'currency' || options.maximumFractionDigits !== undefined) return options;
  return options.minimumFractionDigits === undefined
    ? { maximumSignificantDigits: 21, ...options }
    : { ...options, maximumFractionDigits: 20 };
}

/** `Intl` writes some quantities as a word, such as the Arabic for "two metres", and then drops their minus. */
function writeNumber(value: number, formatter: Intl.NumberFormat): string {
  // Untyped data may hold strings. `Intl` would format a blank string as 0, and `n/a` as NaN.
  if (typeof value === 'string' && !/^-?\d+(?:\.\d+)?$/.test(value)) return value;
  const text = formatter.format(value);
  const lostSign = value < 0 && !/\p{Nd}/u.test(text) && text === formatter.format(-value);
  return lostSign ? `-${text}` : text;
}

function numberConverter(
  options: NumberConverterOptions,
  { integersOnly }: { integersOnly: boolean },
): Converter<number | null> {
  const formatterOf = perLocale((locale) => new Intl.NumberFormat(locale, withoutRounding(options)));
  const readerOf = perLocale((locale) => numberReader(locale, options));
  const percent = options.style === 'percent';

  function formatFailure(locale: string): ParseResult<never> {
    const fractionalExample = percent ? 0.25 : 1234.5;
    const example = formatterOf(locale).format(integersOnly ? 1234 : fractionalExample);
    return parseFailure(integersOnly ? 'integerFormat' : 'numberFormat', { example });
  }

  return {
    format: (value, { locale }) => (value === null ? '' : writeNumber(value, formatterOf(locale))),
    parse(input, { locale }) {
      if (!percent && /^\d{1,15}$/.test(input)) return parseSuccess(Number(input));
      const text = plainText(input);
      if (text === '') return parseSuccess(null);
      const reading = readerOf(locale)(text);
      if (!reading) return formatFailure(locale);
      const { value, isExact } = reading;
      if (!isExact) return parseFailure('numberPrecision');
      if (integersOnly && !Number.isInteger(value)) return formatFailure(locale);
      return integersOnly && !Number.isSafeInteger(value) ? parseFailure('numberPrecision') : parseSuccess(value);
    },
  };
}

/** A number in the locale's format, optionally as a percentage, a currency or a unit. Blank text is `null`. */
export function decimal(options: NumberConverterOptions = {}): Converter<number | null> {
  return numberConverter(options, { integersOnly: false });
}

/**
 * A whole number in the locale's format. A fraction is shown unrounded, and rejected as input. Blank text is `null`.
 */
export function integer(options: NumberConverterOptions = {}): Converter<number | null> {
  const isMoney = options.style === 'currency';
  return numberConverter(isMoney ? { trailingZeroDisplay: 'stripIfInteger', ...options } : options, {
    integersOnly: true,
  });
}
