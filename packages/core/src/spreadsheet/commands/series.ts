import { addToDate, isDate } from '../../date-picker/calendar-dates.js';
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
export function seriesOf(seeds: readonly CellValue[], asked = false): Series | undefined {
  if (seeds.every((seed) => typeof seed === 'number')) return seeds.length > 1 || asked ? trend(seeds) : undefined;
  if (!seeds.every((seed) => typeof seed === 'string')) return undefined;
  return seeds.every(isDate) ? dateSeries(seeds) : numberedSeries(seeds);
}
