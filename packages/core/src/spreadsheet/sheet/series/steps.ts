import { addToDate } from '../../../base/dates/calendar-dates.js';

/** Returns the item at an offset from the first seed. The offset may be negative. */
export type Series<Item> = (offset: number) => Item;

export const MS_PER_DAY = 86_400_000;

/** Returns the remainder of a division. Unlike the result of `%`, it is never negative. */
export const modulo = (value: number, size: number): number => ((value % size) + size) % size;

/** Continues `values` along their least-squares line. A single value steps by `loneStep`. */
export function trend(values: readonly number[], loneStep = 1): Series<number> {
  const middle = (values.length - 1) / 2;
  const mean = values.reduce((sum, value) => sum + value, 0) / values.length;
  const spread = values.reduce((sum, _, at) => sum + (at - middle) ** 2, 0);
  const slope = spread ? values.reduce((sum, value, at) => sum + (at - middle) * (value - mean), 0) / spread : loneStep;
  const largest = values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  return (offset) => {
    const value = mean + slope * (offset - middle);
    // Rounding to 14 significant digits removes floating-point error, so that 0.1 and 0.2 continue with 0.3.
    const decimals = 13 - Math.floor(Math.log10(Math.max(largest, Math.abs(value), 1e-80)));
    return Number(value.toFixed(Math.max(decimals, 0))) + 0;
  };
}

/** Continues `values` if the step between them is always the same. With a `cycle`, they wrap round at that size. */
export function evenSeries(values: readonly number[], loneStep = 1, cycle?: number): Series<number> | undefined {
  const [first = 0, second = first + loneStep] = values;
  function series(offset: number): number {
    const value = first + (second - first) * offset;
    return cycle ? modulo(value, cycle) : value;
  }
  return values.every((value, at) => value === series(at)) ? series : undefined;
}

/** Continues `'YYYY-MM-DD'` dates by months, by the ends of months or by days. */
export function dateSeries(dates: readonly string[]): Series<string> | undefined {
  const first = dates[0]!;
  const nextDay = (date: string): string => addToDate(date, { days: 1 });
  const byMonth = evenSeries(dates.map((date) => Number(date.slice(0, 4)) * 12 + Number(date.slice(5, 7))));
  const months = byMonth && byMonth(1) - byMonth(0);
  if (dates.length > 1 && months) {
    if (dates.every((date) => nextDay(date).endsWith('-01'))) {
      return (offset) => addToDate(addToDate(nextDay(first), { months: months * offset }), { days: -1 });
    }
    const monthly: Series<string> = (offset) => addToDate(first, { months: months * offset });
    if (dates.every((date, at) => date === monthly(at))) return monthly;
  }
  const byDay = evenSeries(dates.map((date) => Date.parse(date) / MS_PER_DAY));
  return byDay && ((offset) => addToDate(first, { days: byDay(offset) - byDay(0) }));
}

/** Maps `items` through `read`. Returns `undefined` as soon as `read` does so for any item. */
export function readAll<Item, Reading>(
  items: readonly Item[],
  read: (item: Item, at: number) => Reading | undefined,
): Reading[] | undefined {
  const readings: Reading[] = [];
  for (const [at, item] of items.entries()) {
    const reading = read(item, at);
    if (reading === undefined) return undefined;
    readings.push(reading);
  }
  return readings;
}
