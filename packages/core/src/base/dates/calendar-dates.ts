import { type DateDuration, getLocalTimeZone, parseDate, startOfWeek, today } from '@internationalized/date';
import { FIRST_DATE } from './is-date.js';

export type Weekday = 'sun' | 'mon' | 'tue' | 'wed' | 'thu' | 'fri' | 'sat';

/** The date on the user's clock. */
export function currentDate(): string {
  return today(getLocalTimeZone()).toString();
}

export function clampDate(date: string, min: string, max: string): string {
  return date < min ? min : date > max ? max : date;
}

/** A day that the new month lacks becomes its last. */
export function addToDate(date: string, duration: DateDuration): string {
  const moved = parseDate(date).add(duration);
  return moved.era === 'BC' ? FIRST_DATE : moved.toString();
}

/** How many days into its week `date` is. */
export function placeInWeek(date: string, locale: string, firstDay?: Weekday): number {
  const day = parseDate(date);
  return day.compare(startOfWeek(day, locale, firstDay));
}

/** Six weeks that cover the month of `date`, so that every month is as tall. A day that has no date is `null`. */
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

/** Words dates, or a part of them, the same in every time zone. */
export function dateFormatter(locale: string, options: Intl.DateTimeFormatOptions): (date: string) => string {
  const formatter = new Intl.DateTimeFormat(locale, { calendar: 'gregory', ...options, timeZone: 'UTC' });
  return (date) => formatter.format(new Date(`${date}T00:00Z`));
}
