import { NumberParser } from '@internationalized/number';
import { perLocale } from '@rolltop/validation/internal';
import { type Converter, parsed, type ParseResult, refused } from './converter.js';
import { plainText } from './plain-text.js';

/** How a number is shown, as for `Intl.NumberFormat`. Only notations that can be read back are offered. */
export type NumberConverterOptions = Omit<Intl.NumberFormatOptions, 'notation' | 'compactDisplay'>;

/** Longer than any double written out in full. */
const MAX_LENGTH = 500;
const NUMERAL = /[.,٫]?\d(?:[\d.,٫٬'’ ]*\d)?[.,٫]?(?:e[+-]?\d+)?/i;

/** `Intl` rounds to three decimals, or none for a percentage, unless told otherwise. */
function unrounded(options: NumberConverterOptions): Intl.NumberFormatOptions {
  if (options.style === 'currency' || options.maximumFractionDigits !== undefined) return options;
  return options.minimumFractionDigits === undefined
    ? { maximumSignificantDigits: 21, ...options }
    : { ...options, maximumFractionDigits: 20 };
}

function createNotation(locale: string, options: NumberConverterOptions) {
  const { style, currency, currencyDisplay, currencySign, unit, unitDisplay, numberingSystem } = options;
  const dress = {
    style: style === 'percent' ? undefined : style,
    currency,
    currencyDisplay,
    currencySign,
    unit,
    unitDisplay,
  };
  const parts = new Intl.NumberFormat(locale, { ...dress, numberingSystem, maximumSignificantDigits: 9 }).formatToParts(
    1234567.891,
  );
  const symbol = (type: string): string => parts.find((part) => part.type === type)?.value ?? '';
  const [group, decimal] = [symbol('group').replace(/\s/, ' ').replace('’', "'"), symbol('decimal')];
  // The comma and the point are read as the Arabic signs where those are the locale's, as keyboards lack them.
  const [groups, decimals] = decimal === '٫' ? ['٬,', '٫.'] : [/[ ']/.test(group) ? `${group}’` : group, decimal];
  const whole = `\\d*|[1-9]\\d{0,2}(?:[${groups}]\\d{2,3})*[${groups}]\\d{3}|[1-9]\\d{0,2}(?: \\d{3})+`;
  return {
    formatter: new Intl.NumberFormat(locale, unrounded(options)),
    affixes: new NumberParser(locale, { ...dress, numberingSystem: 'latn', signDisplay: 'exceptZero' }),
    numeral: new RegExp(`^(${whole})(?:[${decimals}](\\d*))?(?:e([+-]?\\d+))?$`, 'i'),
  };
}

const significant = (digits: string): string => digits.replace(/\D/g, '').replace(/^0+|0+$/g, '');

/**
 * `NumberParser` reads the signs, currencies and units. The digits are read here, because it drops group separators
 * wherever they are, which would make 15 of `1,5` in English, and because it rounds what a double cannot hold.
 */
function readNumber(
  text: string,
  notation: ReturnType<typeof createNotation>,
  percent: boolean,
): number | 'lossy' | undefined {
  const numeral = NUMERAL.exec(text)?.[0];
  const match = numeral && notation.numeral.exec(numeral);
  if (!match) return undefined;
  const one = text === numeral ? 1 : readSign(text.replace(numeral, '1'), notation.affixes, percent);
  if (Math.abs(one) !== 1) return undefined;

  const [, whole = '', fraction = '', exponent = '0'] = match;
  const size = Number(`0${whole.replace(/\D/g, '')}.${fraction}e${Number(exponent) - (percent ? 2 : 0)}`);
  const isExact =
    Number.isFinite(size) && significant(size.toExponential().split('e')[0]!) === significant(whole + fraction);
  // Adding zero turns -0 into 0.
  return isExact ? one * size + 0 : 'lossy';
}

/** 1 or -1 for the number 1 with its sign and symbols. Anything else means that the text has more in it. */
function readSign(one: string, parser: NumberParser, percent: boolean): number {
  if (/\d.*\d|[-−+].*[-−+]|1\.|,|(^| )\./.test(one)) return NaN;
  return parser.parse((percent ? one.replace(/[%٪]/, '') : one).replace('−', '-'));
}

function numberConverter(options: NumberConverterOptions, whole: boolean): Converter<number | null> {
  const notationOf = perLocale((locale) => createNotation(locale, options));
  const percent = options.style === 'percent';

  function refuse(locale: string): ParseResult<never> {
    const example = notationOf(locale).formatter.format(whole ? 1234 : percent ? 0.25 : 1234.5);
    return refused(whole ? 'integerFormat' : 'numberFormat', { example });
  }

  return {
    format: (value, { locale }) => (value === null ? '' : notationOf(locale).formatter.format(value)),
    parse(input, { locale }) {
      if (!percent && /^\d{1,15}$/.test(input)) return parsed(Number(input));
      const text = plainText(input);
      if (text === '') return parsed(null);
      const value = text.length > MAX_LENGTH ? undefined : readNumber(text, notationOf(locale), percent);
      if (value === undefined) return refuse(locale);
      if (value === 'lossy') return refused('numberPrecision');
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
