import { perLocale } from '@rolltop/validation/internal';
import { type Converter, parsed, type ParseResult, refused } from './converter.js';
import { numberReader } from './number-reader.js';
import { plainText } from './plain-text.js';

/** How a number is shown, as for `Intl.NumberFormat`. Only notations that can be read back are offered. */
export type NumberConverterOptions = Omit<Intl.NumberFormatOptions, 'notation' | 'compactDisplay'>;

/** `Intl` rounds to three decimals, or none for a percentage, unless told otherwise. */
function unrounded(options: NumberConverterOptions): Intl.NumberFormatOptions {
  if (options.style === 'currency' || options.maximumFractionDigits !== undefined) return options;
  return options.minimumFractionDigits === undefined
    ? { maximumSignificantDigits: 21, ...options }
    : { ...options, maximumFractionDigits: 20 };
}

/** `Intl` writes some quantities as a word, such as the Arabic for "two metres", and then drops their minus. */
function writeNumber(value: number, formatter: Intl.NumberFormat): string {
  // Untyped data brings texts, of which `Intl` would write a blank as 0 and `n/a` as NaN.
  if (typeof value === 'string' && !/^-?\d+(?:\.\d+)?$/.test(value)) return value;
  const text = formatter.format(value);
  const lostSign = value < 0 && !/\p{Nd}/u.test(text) && text === formatter.format(-value);
  return lostSign ? `-${text}` : text;
}

function numberConverter(options: NumberConverterOptions, whole: boolean): Converter<number | null> {
  const formatterOf = perLocale((locale) => new Intl.NumberFormat(locale, unrounded(options)));
  const readerOf = perLocale((locale) => numberReader(locale, options));
  const percent = options.style === 'percent';

  function refuse(locale: string): ParseResult<never> {
    const example = formatterOf(locale).format(whole ? 1234 : percent ? 0.25 : 1234.5);
    return refused(whole ? 'integerFormat' : 'numberFormat', { example });
  }

  return {
    format: (value, { locale }) => (value === null ? '' : writeNumber(value, formatterOf(locale))),
    parse(input, { locale }) {
      if (!percent && /^\d{1,15}$/.test(input)) return parsed(Number(input));
      const text = plainText(input);
      if (text === '') return parsed(null);
      const reading = readerOf(locale)(text);
      if (!reading) return refuse(locale);
      const { value, isExact } = reading;
      if (!isExact) return refused('numberPrecision');
      if (whole && !Number.isInteger(value)) return refuse(locale);
      return whole && !Number.isSafeInteger(value) ? refused('numberPrecision') : parsed(value);
    },
  };
}

/** A number in the locale's spelling, also as a percentage, an amount of money or a unit. Blank is `null`. */
export function decimal(options: NumberConverterOptions = {}): Converter<number | null> {
  return numberConverter(options, false);
}

/** A whole number in the locale's spelling. A fraction is never rounded: it shows, and is refused. Blank is `null`. */
export function integer(options: NumberConverterOptions = {}): Converter<number | null> {
  const isMoney = options.style === 'currency';
  return numberConverter(isMoney ? { trailingZeroDisplay: 'stripIfInteger', ...options } : options, true);
}
