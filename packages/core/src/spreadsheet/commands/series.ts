import { perLocale } from '@rolltop/validation/internal';
import type { ConverterContext } from '../../converters/converter.js';
import { date as dateConverter } from '../../converters/date.js';
import { addToDate } from '../../date-picker/calendar-dates.js';
import { isDate } from '../../date-picker/is-date.js';
import type { CellValue } from '../cells/cell-type.js';

/** The value at a place counted from the first of the seeds, which may be negative. */
export type Series = (place: number) => CellValue;

const DAY = 86_400_000;

/** The straight line that fits `values` best. One value alone goes up by one. */
function trend(values: readonly number[]): (place: number) => number {
  const middle = (values.length - 1) / 2;
  const mean = values.reduce((sum, value) => sum + value, 0) / values.length;
  const spread = values.reduce((sum, _, at) => sum + (at - middle) ** 2, 0);
  const slope = spread ? values.reduce((sum, value, at) => sum + (at - middle) * (value - mean), 0) / spread : 1;
  const largest = values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  return (place) => {
    const value = mean + slope * (place - middle);
    // Rounded to the digits that a double has to spare, so that 0.1 and 0.2 go on with 0.3.
    const decimals = 13 - Math.floor(Math.log10(Math.max(largest, Math.abs(value), 1e-80)));
    return Number(value.toFixed(Math.max(decimals, 0))) + 0;
  };
}

/** The step between `values` if it is always the same. One value alone steps by one. */
function evenStep(values: readonly number[]): number | undefined {
  const step = values.length > 1 ? values[1]! - values[0]! : 1;
  return values.every((value, at) => value === values[0]! + at * step) ? step : undefined;
}

function dateSeries(dates: readonly string[]): Series | undefined {
  const first = dates[0]!;
  const months = evenStep(dates.map((date) => Number(date.slice(0, 4)) * 12 + Number(date.slice(5, 7))));
  const nextDay = (date: string): string => addToDate(date, { days: 1 });
  if (dates.length > 1 && months) {
    if (dates.every((date) => nextDay(date).endsWith('-01'))) {
      return (place) => addToDate(addToDate(nextDay(first), { months: months * place }), { days: -1 });
    }
    const monthly: Series = (place) => addToDate(first, { months: months * place });
    if (dates.every((date, at) => date === monthly(at))) return monthly;
  }
  const days = evenStep(dates.map((date) => Date.parse(date) / DAY));
  return days === undefined ? undefined : (place) => addToDate(first, { days: days * place });
}

/** A date in digits. Two-digit years only with slashes or padding, since 1.2.10 is as likely a version. */
const SPELLED_DATE = /^(?:\d\d?([./-])\d\d?\1\d{4}|\d\d?\/\d\d?\/\d\d|\d\d\.\d\d\.\d\d|\d{4}([./])\d\d?\2\d\d?)$/;

/** Dates as they are typed into a cell with no type. They go on in the spelling of the first. */
function spelledDateSeries(texts: readonly string[], context: ConverterContext): Series | undefined {
  const converter = dateConverter();
  const dates = texts.flatMap((text) => {
    const read = converter.parse(text, context);
    return (read.valid && read.value) || [];
  });
  const series = dates.length === texts.length ? dateSeries(dates) : undefined;
  const isPadded = !texts.some((text) => /\b\d\b/.test(text)) && texts.some((text) => /\b0\d\b|\./.test(text));
  const writer = /^\d{4}/.test(texts[0]!) ? dateConverter({ order: 'ymd' }) : converter;
  function spell(date: string): string {
    const parts = writer.format(date, context).match(/\d+/g)!;
    return texts[0]!.replace(/\d+/g, ({ length }) => {
      const part = parts.shift()!;
      return part.length > 2 ? part.slice(-length) : isPadded ? part : String(Number(part));
    });
  }
  return series && ((place) => spell(String(series(place))));
}

/** The names of the weekdays and of the months, long and short. */
const cyclesOf = /* @__PURE__ */ perLocale((locale) =>
  (['long', 'short'] as const).flatMap((style) => {
    const names = (count: number, options: Intl.DateTimeFormatOptions, dayOf: (at: number) => number): string[] => {
      const formatter = new Intl.DateTimeFormat(locale, { ...options, calendar: 'gregory', timeZone: 'UTC' });
      return Array.from({ length: count }, (_, at) => formatter.format(dayOf(at) * DAY));
    };
    return [names(7, { weekday: style }, (at) => at), names(12, { month: style }, (at) => at * 31)];
  }),
);

/** "Mon" and "March", in the case of the first. */
function namedSeries(texts: readonly string[], { locale }: ConverterContext): Series | undefined {
  const first = texts[0]!;
  const [lower, upper] = [
    (text: string) => text.toLocaleLowerCase(locale),
    (text: string) => text.toLocaleUpperCase(locale),
  ];
  const recase = (name: string): string =>
    first === upper(first) ? upper(name) : first === lower(first) ? lower(name) : upper(name[0]!) + name.slice(1);
  for (const names of cyclesOf(locale)) {
    const [start = -1, second = start + 1] = texts.slice(0, 2).map((text) => names.map(lower).indexOf(lower(text)));
    const series = (place: number): string => recase(names.at((start + (second - start) * place) % names.length)!);
    if (start >= 0 && texts.every((text, at) => lower(text) === lower(series(at)))) return series;
  }
  return undefined;
}

/** "Week 1" and "INV-009": the same words before a number. */
function numberedSeries(texts: readonly string[]): Series | undefined {
  const parts = texts.map((text) => (text.length > 200 ? null : /^(|.*\D)(\d{1,15})$/.exec(text)));
  const [, words, digits = ''] = parts[0] ?? [];
  if (words === undefined || parts.some((part) => part?.[1] !== words)) return undefined;
  const step = evenStep(parts.map((part) => Number(part![2])));
  const width = digits.startsWith('0') ? digits.length : 0;
  if (step === undefined) return undefined;
  return (place) => words + String(Math.abs(Number(digits) + step * place)).padStart(width, '0');
}

/** How `seeds` go on, or `undefined` if they are to be repeated. As in Excel, a lone number counts up only if `asked`. */
export function seriesOf(seeds: readonly CellValue[], context: ConverterContext, asked = false): Series | undefined {
  if (seeds.every((seed) => typeof seed === 'number')) return seeds.length > 1 || asked ? trend(seeds) : undefined;
  if (!seeds.every((seed) => typeof seed === 'string')) return undefined;
  if (seeds.every(isDate)) return dateSeries(seeds);
  if (seeds.every((seed) => SPELLED_DATE.test(seed))) return spelledDateSeries(seeds, context);
  return namedSeries(seeds, context) ?? numberedSeries(seeds);
}
