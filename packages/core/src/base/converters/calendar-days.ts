import { perLocale } from '@rolltop/validation/internal';
import { isDate } from '../dates/is-date.js';

export const DAY_MS = 86_400_000;
export const GREGORIAN = 'gregory';
/** Years are counted in the era that contains this time, unless the text names another era. */
export const REFERENCE_TIME = /* @__PURE__ */ Date.UTC(2020, 5, 15);

/** A date in some calendar. The month is as `Intl` writes it in digits, since some calendars have leap months. */
export interface CalendarDateParts {
  readonly year: number;
  readonly month: string;
  readonly day: number;
}

/** The calendar that a locale shows dates in, such as `buddhist` for `th-TH`. */
export const calendarOf = /* @__PURE__ */ perLocale((locale) => {
  const { calendar } = new Intl.DateTimeFormat(locale).resolvedOptions();
  return calendar === 'iso8601' ? GREGORIAN : calendar;
});

/** The calendar that `calendar` shares its months with. Some differ from the Gregorian calendar only in their years. */
export function monthCalendarOf(calendar: string): string {
  return ['buddhist', 'japanese', 'roc'].includes(calendar) ? GREGORIAN : calendar;
}

const formatters = new Map<string, Intl.DateTimeFormat>();

export function datePartsAt(time: number, calendar: string): CalendarDateParts {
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
export function gregorianDate({ year, month, day }: CalendarDateParts): string | undefined {
  const date = `${pad(year, 4)}-${pad(month, 2)}-${pad(day, 2)}`;
  return isDate(date) ? date : undefined;
}

/** A cache with one entry for each calendar, era and year. Each entry maps `month/day` to `'YYYY-MM-DD'`. */
const daysByYear = new Map<string, Map<string, string>>();
const MAX_CACHED_YEARS = 500;

function listDaysOfYear(year: number, calendar: string, eraTime: number): Map<string, string> {
  const yearLength = calendar.startsWith('islamic') ? 354.367 : 365.2425;
  const middle = eraTime + Math.round((year - datePartsAt(eraTime, calendar).year) * yearLength) * DAY_MS;
  const days = new Map<string, string>();
  for (let time = middle - 400 * DAY_MS; time <= middle + 400 * DAY_MS; time += DAY_MS) {
    const found = datePartsAt(time, calendar);
    if (found.year === year) days.set(`${found.month}/${found.day}`, new Date(time).toISOString().slice(0, 10));
  }
  return days;
}

/**
 * Converts a date in another calendar to `'YYYY-MM-DD'`. Its year belongs to the era that contains `eraTime`. The date
 * is looked up through `Intl`, so the result always agrees with what the browser formats.
 */
export function convertDate(date: CalendarDateParts, calendar: string, eraTime = REFERENCE_TIME): string | undefined {
  const key = `${calendar} ${eraTime} ${date.year}`;
  if (!daysByYear.has(key)) {
    if (daysByYear.size >= MAX_CACHED_YEARS) daysByYear.clear();
    daysByYear.set(key, listDaysOfYear(date.year, calendar, eraTime));
  }
  const found = daysByYear.get(key)!.get(`${date.month}/${date.day}`);
  return isDate(found) ? found : undefined;
}
