import { chain } from '@rolltop/validation';
import { perLocale } from '@rolltop/validation/internal';
import { type Choices, listChoices } from '../../../base/converters/choice.js';
import type { Converter } from '../../../base/converters/converter.js';
import * as converters from '../../../base/converters/converters.js';
import type { NumberConverterOptions } from '../../../base/converters/number.js';
import { dateFormatter } from '../../../base/dates/calendar-dates.js';
import { isDate } from '../../../base/dates/is-date.js';
import type { CellType, CellTypeOptions, CellValue } from './cell-type.js';

/** The options of `cellTypes.number` and `cellTypes.integer`. */
export interface NumberCellTypeOptions extends CellTypeOptions {
  /** `Intl.NumberFormat` options for display. The value keeps all its digits. @defaultValue in full, grouped */
  readonly format?: NumberConverterOptions;
}

/** The options of `cellTypes.date`. */
export interface DateCellTypeOptions extends CellTypeOptions {
  /** `Intl.DateTimeFormat` options for display. @defaultValue the locale's digits */
  readonly format?: Intl.DateTimeFormatOptions;
}

/** The options of `cellTypes.custom`. */
export interface CustomCellTypeOptions<Value extends CellValue> extends CellTypeOptions {
  readonly name: string;
  /** Parses typed and pasted text, and formats a value for editing. */
  readonly converter: Converter<Value>;
  /** Writes a value for its cell. @defaultValue the converter's text */
  readonly format?: (value: NonNullable<Value>, locale: string) => string;
}

type CellTypeParts = Pick<CellType, 'converter' | 'accepts'> & Partial<Pick<CellType, 'show' | 'align' | 'choices'>>;

function define(kind: CellType['kind'], options: CellTypeOptions, parts: CellTypeParts): CellType {
  const { name = kind, rules, align = parts.align ?? 'start' } = options;
  const validator = rules === undefined ? undefined : chain(rules);
  return { show: parts.converter.format, ...parts, kind, name, align, validator, options };
}

function numeric(kind: 'number' | 'integer', options: NumberCellTypeOptions): CellType {
  const create = kind === 'integer' ? converters.integer : converters.decimal;
  const shown: Converter<CellValue> = create(options.format);
  const style = options.format?.style === 'percent' ? 'percent' : undefined;
  const full: Converter<CellValue> = create({ style, useGrouping: false });
  return define(kind, options, {
    converter: { parse: shown.parse, format: full.format },
    show: shown.format,
    accepts: (value) => (kind === 'integer' ? Number.isSafeInteger(value) : typeof value === 'number'),
    align: 'end',
  });
}

/** Text, kept character for character even where it looks like a number. */
export function text(options: CellTypeOptions = {}): CellType {
  return define('text', options, { converter: converters.text(), accepts: (value) => typeof value === 'string' });
}

/** A number, also as a percentage, an amount of money or a unit. */
export function number(options: NumberCellTypeOptions = {}): CellType {
  return numeric('number', options);
}

/** A whole number. A fraction is refused, not rounded. */
export function integer(options: NumberCellTypeOptions = {}): CellType {
  return numeric('integer', options);
}

/** A `'YYYY-MM-DD'` date. */
export function date(options: DateCellTypeOptions = {}): CellType {
  const converter: Converter<CellValue> = converters.date();
  const formatter = perLocale((locale) => dateFormatter(locale, options.format ?? {}));
  return define('date', options, {
    converter,
    show: options.format ? (value, { locale }) => formatter(locale)(String(value)) : converter.format,
    accepts: isDate,
    align: 'end',
  });
}

/** Yes or no, shown as a checkbox. */
export function boolean(options: CellTypeOptions = {}): CellType {
  const accepts = (value: CellValue): boolean => typeof value === 'boolean';
  return define('boolean', options, { converter: converters.boolean(), accepts, align: 'center' });
}

/** One of `choices`, each a bare value or `{ value, label }`. */
export function list(choices: Choices, options: CellTypeOptions = {}): CellType {
  return define('list', options, {
    converter: converters.choice(choices),
    accepts: (value, context) => listChoices(choices, context).some((choice) => choice.value === value),
    choices,
  });
}

/** A type that the app defines. It accepts the values that its converter can format and parse back unchanged. */
export function custom<Value extends CellValue>(options: CustomCellTypeOptions<Value>): CellType {
  const { format } = options;
  const converter: Converter<CellValue> = options.converter;
  return define('custom', options, {
    converter,
    // The cast is safe, because `show` is called only with values that `accepts` has passed.
    show: format ? (value, { locale }) => format(value as NonNullable<Value>, locale) : converter.format,
    accepts(value, context) {
      try {
        const read = converter.parse(converter.format(value, context), context);
        return read.valid && read.value === value;
      } catch {
        // The app's converter may throw on a value of another type, which it was not written for.
        return false;
      }
    },
  });
}
