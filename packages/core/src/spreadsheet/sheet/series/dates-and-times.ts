import { addToDate } from '../../../base/dates/calendar-dates.js';
import { readDateTexts } from './date-texts.js';
import { dateSeries, evenSeries, modulo, type Series } from './steps.js';
import { SECONDS_PER_HOUR, readTimeTexts, SECONDS_PER_DAY, type TimeTexts } from './time-texts.js';

/** Patterns for what separates a date from its time: first spaces, a comma or a T, and second a word such as "at". */
const SEPARATORS = [/(?:(?<=\d)T|[\s,،]*)$/, /,?\s\p{L}+\s$/u];

/** Continues times. A single seed steps by one hour. Times wrap at midnight, unless a seed is 24 hours or more. */
function timeSeries({ seconds, write }: TimeTexts): Series<string> | undefined {
  const isDuration = seconds.some((each) => each >= SECONDS_PER_DAY);
  const series = evenSeries(seconds, SECONDS_PER_HOUR, isDuration ? undefined : SECONDS_PER_DAY);
  return series && ((offset) => (series(offset) < 0 ? '-' : '') + write(Math.abs(series(offset))));
}

/** Continues dates with times. If all seeds have the same time of day, only the dates step. */
function dateTimeSeries(times: TimeTexts, separator: RegExp, locale: string): Series<string> | undefined {
  const { leads, seconds } = times;
  const days = readDateTexts(
    leads.map((lead) => lead.replace(separator, '')),
    locale,
  );
  if (!days || seconds.some((each) => each >= SECONDS_PER_DAY)) return undefined;
  const between = separator.exec(leads[0]!)?.[0] ?? '';
  const write = (date: string, time: number): string => days.write(date) + between + times.write(time);
  if (new Set(seconds).size === 1) {
    const byDate = dateSeries(days.dates);
    return byDate && ((offset) => write(byDate(offset), seconds[0]!));
  }
  const first = days.dates[0]!;
  const series = evenSeries(days.dates.map((date, at) => (Date.parse(date) - Date.parse(first)) / 1000 + seconds[at]!));
  if (!series) return undefined;
  return (offset) => {
    const elapsed = series(offset);
    return write(addToDate(first, { days: Math.floor(elapsed / SECONDS_PER_DAY) }), modulo(elapsed, SECONDS_PER_DAY));
  };
}

/** Continues texts that are dates, times or both, in the format of the first text. */
export function dateOrTimeSeries(texts: readonly string[], locale: string): Series<string> | undefined {
  const times = readTimeTexts(texts, locale);
  if (times?.leads.every((lead) => lead === '')) return timeSeries(times);
  if (times) return SEPARATORS.map((separator) => dateTimeSeries(times, separator, locale)).find(Boolean);
  const days = readDateTexts(texts, locale);
  const series = days && dateSeries(days.dates);
  return series && ((offset) => days.write(series(offset)));
}
