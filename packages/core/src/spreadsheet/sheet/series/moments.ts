import { addToDate } from '../../../base/dates/calendar-dates.js';
import { readDateTexts } from './date-texts.js';
import { dateSeries, evenSeries, modulo, type Series } from './steps.js';
import { HOUR, readTimeTexts, SECONDS_A_DAY, type TimeTexts } from './time-texts.js';

/** What may part a date from its time: spaces, a comma or a T, and else also one word, such as "at". */
const JOINTS = [/(?:(?<=\d)T|[\s,،]*)$/, /,?\s\p{L}+\s$/u];

/** One time alone goes on by hours. Times of day wrap at midnight, and durations of a day or more do not. */
function timeSeries({ seconds, write }: TimeTexts): Series<string> | undefined {
  const isDuration = seconds.some((each) => each >= SECONDS_A_DAY);
  const series = evenSeries(seconds, HOUR, isDuration ? undefined : SECONDS_A_DAY);
  return series && ((place) => (series(place) < 0 ? '-' : '') + write(Math.abs(series(place))));
}

/** At one time of day they go on as their dates do. */
function dateTimeSeries(times: TimeTexts, joint: RegExp, locale: string): Series<string> | undefined {
  const { leads, seconds } = times;
  const days = readDateTexts(
    leads.map((lead) => lead.replace(joint, '')),
    locale,
  );
  if (!days || seconds.some((each) => each >= SECONDS_A_DAY)) return undefined;
  const between = joint.exec(leads[0]!)?.[0] ?? '';
  const write = (date: string, time: number): string => days.write(date) + between + times.write(time);
  if (new Set(seconds).size === 1) {
    const byDate = dateSeries(days.dates);
    return byDate && ((place) => write(byDate(place), seconds[0]!));
  }
  const first = days.dates[0]!;
  const series = evenSeries(days.dates.map((date, at) => (Date.parse(date) - Date.parse(first)) / 1000 + seconds[at]!));
  if (!series) return undefined;
  return (place) => {
    const elapsed = series(place);
    return write(addToDate(first, { days: Math.floor(elapsed / SECONDS_A_DAY) }), modulo(elapsed, SECONDS_A_DAY));
  };
}

/** Goes on from texts that are dates, times or both, in the spelling of the first. */
export function momentSeries(texts: readonly string[], locale: string): Series<string> | undefined {
  const times = readTimeTexts(texts, locale);
  if (times?.leads.every((lead) => lead === '')) return timeSeries(times);
  if (times) return JOINTS.map((joint) => dateTimeSeries(times, joint, locale)).find(Boolean);
  const days = readDateTexts(texts, locale);
  const series = days && dateSeries(days.dates);
  return series && ((place) => days.write(series(place)));
}
