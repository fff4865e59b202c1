import { perLocale } from '@rolltop/validation/internal';
import { isDate } from '../dates/is-date.js';

export const DAY = 86_400_000;
export const GREGORIAN = 'gregory';
/** The moment from which a calendar's years are counted off, unless an era is named. */
export const REFERENCE_TIME = /* @__PURE__ */ Date.UTC(2020, 5, 15);

/** A date in some calendar. The month is as `Intl` writes it in digits, since some calendars have leap months. */
export interface CalendarDay {
  readonly year: number;
  readonly month: string;
  readonly day: number;
}

/** The calendar that a locale shows dates in, such as `buddhist` for `th-TH`. */
export const calendarOf = /* @__PURE__ */ perLocale((locale) => {
  const { calendar } = new Intl.DateTimeFormat(locale).resolvedOptions();
  return calendar === 'iso8601' ? GREGORIAN : calendar;
});

/** The calendar whose months `calendar` has. Some differ from the Gregorian one only in how they count years. */
export function monthsOf(calendar: string): string {
  return ['buddhist', 'japanese', 'roc'].includes(calendar) ? GREGORIAN : calendar;
}

const formatters = new Map<string, Intl.DateTimeFormat>();

export function dayAt(time: number, calendar: string): CalendarDay {
  let formatter = formatters.get(calendar);
  if (!formatter) {
    const digits = { year: 'numeric', month: 'numeric', day: 'numeric' } as const;
    formatter = new Intl.DateTimeFormat('en', { ...digits, calendar, timeZone: 'UTC' });
    formatters.set(calendar, formatter);
  }
  const parts = Object.fromEntries(formatter.formatToParts(time).map(({ type, value }) => [type, value]));
  return { year: Number(parts.year), month: String(parts.month), day: Number(parts.day) };
}

const pad = (part: number | string, length: number): string => String(part).padStart(length, '0');

/** The `'YYYY-MM-DD'` of a day in the Gregorian calendar, if there is such a day. */
export function gregorianDate({ year, month, day }: CalendarDay): string | undefined {
  const date = `${pad(year, 4)}-${pad(month, 2)}-${pad(day, 2)}`;
  return isDate(date) ? date : undefined;
}

/** The days of each year that has been asked for, by `month/day`. */
const years = new Map<string, Map<string, string>>();
const MOST_YEARS = 500;

function listYear(year: number, calendar: string, eraTime: number): Map<string, string> {
  const yearLength = calendar.startsWith('islamic') ? 354.367 : 365.2425;
  const middle = eraTime + Math.round((year - dayAt(eraTime, calendar).year) * yearLength) * DAY;
  const days = new Map<string, string>();
  for (let time = middle - 400 * DAY; time <= middle + 400 * DAY; time += DAY) {
    const found = dayAt(time, calendar);
    if (found.year === year) days.set(`${found.month}/${found.day}`, new Date(time).toISOString().slice(0, 10));
  }
  return days;
}

/**
 * The `'YYYY-MM-DD'` of a day in another calendar, whose year counts in the era that `eraTime` is in. The day is looked
 * up through `Intl`, so it is the very one that the browser shows that way.
 */
export function convertDate(date: CalendarDay, calendar: string, eraTime = REFERENCE_TIME): string | undefined {
  const key = `${calendar} ${eraTime} ${date.year}`;
  if (!years.has(key)) {
    if (years.size >= MOST_YEARS) years.clear();
    years.set(key, listYear(date.year, calendar, eraTime));
  }
  const found = years.get(key)!.get(`${date.month}/${date.day}`);
  return isDate(found) ? found : undefined;
}
