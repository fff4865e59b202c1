import { type DateDuration, getLocalTimeZone, parseDate, startOfWeek, today } from '@internationalized/date';
import { FIRST_DATE } from './is-date.js';

/** A day of the week. */
export type Weekday = 'sun' | 'mon' | 'tue' | 'wed' | 'thu' | 'fri' | 'sat';

/** The date on the user's clock. */
export function currentDate(): string {
  return today(getLocalTimeZone()).toString();
}

export function clampDate(date: string, min: string, max: string): string {
  if (date < min) return min;
  return date > max ? max : date;
}

/** Adds a duration to a date. If the new month is too short for the day, the result is that month's last day. */
export function addToDate(date: string, duration: DateDuration): string {
  const moved = parseDate(date).add(duration);
  return moved.era === 'BC' ? FIRST_DATE : moved.toString();
}

/** The position of `date` in its week, from 0 to 6. */
export function dayOfWeekIndex(date: string, locale: string, firstDay?: Weekday): number {
  const day = parseDate(date);
  return day.compare(startOfWeek(day, locale, firstDay));
}

/**
 * The six weeks that cover the month of `date`, so all months are equally tall. Days outside years 1–9999 are `null`.
 */
export function weeksAround(date: string, locale: string, firstDay?: Weekday): (string | null)[][] {
  const start = startOfWeek(parseDate(date).set({ day: 1 }), locale, firstDay);
  return Array.from({ length: 6 }, (_, week) =>
    Array.from({ length: 7 }, (_, weekday) => {
      const days = week * 7 + weekday;
      const day = start.add({ days });
      return day.era === 'BC' || day.compare(start) !== days ? null : day.toString();
    }),
  );
}

/** Creates a formatter for `'YYYY-MM-DD'` dates whose output does not depend on the time zone. */
export function dateFormatter(locale: string, options: Intl.DateTimeFormatOptions): (date: string) => string {
  const formatter = new Intl.DateTimeFormat(locale, { calendar: 'gregory', ...options, timeZone: 'UTC' });
  return (date) => formatter.format(new Date(`${date}T00:00Z`));
}
