import { EVERYDAY_CURRENCIES } from './everyday-currencies.js';
import { foldText, plainText } from './plain-text.js';
import { marksOfFormat, type NumberParts, splitNumber } from './split-number.js';

type NumberReader = (text: string) => Pick<NumberParts, 'value' | 'isExact'> | undefined;

/** A number for each plural form, since the names of units and currencies change with it. */
const PLURAL_SAMPLES = [0, 1, 2, 3, 4, 5, 6, 7, 8, 10, 11, 20, 21, 100, 1000, 1e6, 0.1, 0.5, 1.1, 1.2, 1.5, 2.5];
const UNIT_PARTS = ['currency', 'unit', 'percentSign', 'literal'];

/** The ways in which a format writes its currency, unit or percent sign. */
interface UnitSpellings {
  /** Each text that may surround a number, normalised by `unitKey`. */
  readonly keys: Set<string>;
  /** Unit words that contain a sign or digit and could be mistaken for part of the number: `US-Dollar`, `L/100km`. */
  readonly misleading: string[];
  /** Texts that have no digits, such as the Arabic for "two metres". */
  readonly spelledOut: Map<string, number>;
}

const unitKey = (unit: string): string => foldText(unit).replaceAll(' ', '');
const mask = (word: string): string => word.replace(/[-+()\d%٪]/g, '_');

function unitSpellingsOf(locale: string, style: Intl.NumberFormatOptions): UnitSpellings {
  const keys = new Set<string>(style.style === 'percent' ? ['%', '٪'] : []);
  const everyday = style.style === 'currency' ? EVERYDAY_CURRENCIES[style.currency!.toUpperCase()] : undefined;
  for (const word of everyday?.split(' ') ?? []) keys.add(unitKey(word));
  const misleading = new Set<string>();
  const spelledOut = new Map<string, number>();
  const displays = style.style === 'currency' ? ([style.currencyDisplay, 'symbol', 'code'] as const) : [undefined];
  for (const currencyDisplay of displays) {
    for (const minimumFractionDigits of [0, 2]) {
      const options = { ...style, currencyDisplay, minimumFractionDigits, maximumFractionDigits: 2 };
      const formatter = new Intl.NumberFormat(locale, options);
      for (const sample of PLURAL_SAMPLES) {
        const parts = formatter.formatToParts(sample);
        const words = parts.filter(({ type }) => UNIT_PARTS.includes(type)).map(({ value }) => plainText(value));
        keys.add(unitKey(mask(words.join(''))));
        for (const word of words) if (mask(word) !== word) misleading.add(word);
        if (parts.some(({ type }) => type === 'integer')) continue;
        const text = plainText(formatter.format(sample));
        spelledOut.set(`-${text}`, -sample).set(text, sample);
      }
    }
  }
  return { keys, misleading: [...misleading].sort((a, b) => b.length - a.length), spelledOut };
}

/**
 * Creates a reader for numbers in one format, whose input has been through `plainText`. The format's currency, unit or
 * percent sign is optional. Any other unit is rejected, since the number would mean something else.
 */
export function numberReader(locale: string, options: Intl.NumberFormatOptions): NumberReader {
  const { style = 'decimal', currency, currencyDisplay, unit, unitDisplay, numberingSystem } = options;
  const format = { style, currency, currencyDisplay, unit, unitDisplay, numberingSystem };
  const units = style === 'decimal' ? undefined : unitSpellingsOf(locale, format);
  // Some locales use different separators in amounts than in plain numbers, and people type either.
  const ownMarks = marksOfFormat(locale, format);
  const plainMarks = marksOfFormat(locale);

  // Frisian writes the sign of an amount last. Elsewhere, `50+` means "50 or more".
  const endsWithSign = (1).toLocaleString(locale, { ...format, signDisplay: 'always' }).endsWith('+');

  return (input) => {
    const text = endsWithSign ? input.replace(/\+$/, '') : input;
    const value = units?.spelledOut.get(text);
    if (value !== undefined) return { value, isExact: true };
    const masked = units?.misleading.reduce((rest, word) => rest.replace(word, mask(word)), text) ?? text;
    const plain = splitNumber(masked, plainMarks, style === 'percent');
    if (plain && !plain.prefix && !plain.suffix) return plain;
    const parts = splitNumber(masked, ownMarks, style === 'percent') ?? plain;
    const key = unitKey(parts ? parts.prefix + parts.suffix : '');
    return key === '' || units?.keys.has(key) ? parts : undefined;
  };
}
