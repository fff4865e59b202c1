import { perLocale } from '@rolltop/validation/internal';
import { numberFieldsIn } from './fields.js';
import { findName } from './names.js';
import { readAll } from './steps.js';

const writesDayFirst = /* @__PURE__ */ perLocale((locale) => {
  const parts = new Intl.DateTimeFormat(locale, { month: 'long', day: 'numeric' }).formatToParts(0);
  return parts.find(({ type }) => type === 'day' || type === 'month')?.type === 'day';
});

/** For texts such as "Nov 25", in a locale that writes the day first: each as a count of months, with 25 as the year. */
function monthCounts(texts: readonly string[], locale: string): number[] | undefined {
  if (!writesDayFirst(locale)) return undefined;
  return readAll(texts, (text) => {
    const month = findName(text, 'month', locale);
    if (month?.start !== 0 || !/^[ ./-]*\p{Nd}{2}$/u.test(text.slice(month.text.length))) return undefined;
    return numberFieldsIn(text).at(-1)!.value * 12 + month.index;
  });
}

/** Whether the two digits after each month's name could be years, so that the texts must not go on as days. */
export const mayHaveShortYears = (texts: readonly string[], locale: string): boolean =>
  monthCounts(texts, locale) !== undefined;

/** Whether the digits are surely years. "Jan 30" and "Jan 31" are not, nor one English text, as English has both orders. */
export function areMonthsOfShortYears(texts: readonly string[], locale: string): boolean {
  const [first, second] = monthCounts(texts, locale) ?? [];
  if (first === undefined) return false;
  return second === undefined ? !/^en\b/.test(locale) : Math.abs(second - first) < 12;
}
