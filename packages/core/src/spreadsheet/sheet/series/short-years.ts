import { perLocale } from '@rolltop/validation/internal';
import { numberFieldsIn } from './fields.js';
import { findName } from './names.js';
import { readAll } from './steps.js';

const writesDayFirst = /* @__PURE__ */ perLocale((locale) => {
  const parts = new Intl.DateTimeFormat(locale, { month: 'long', day: 'numeric' }).formatToParts(0);
  return parts.find(({ type }) => type === 'day' || type === 'month')?.type === 'day';
});

/**
 * Reads texts such as "Nov 25" as a month and a two-digit year, and returns `year * 12 + month` for each. This applies
 * only in a locale that writes the day before the month.
 */
function monthCounts(texts: readonly string[], locale: string): number[] | undefined {
  if (!writesDayFirst(locale)) return undefined;
  return readAll(texts, (text) => {
    const month = findName(text, 'month', locale);
    if (month?.start !== 0 || !/^[ ./-]*\p{Nd}{2}$/u.test(text.slice(month.text.length))) return undefined;
    return numberFieldsIn(text).at(-1)!.value * 12 + month.index;
  });
}

/** Whether the two digits after each month's name could be a year. Such texts must not be continued as days. */
export const mayHaveShortYears = (texts: readonly string[], locale: string): boolean =>
  monthCounts(texts, locale) !== undefined;

/**
 * Whether the two digits after each month's name are certainly a year. They are not in "Jan 30", "Jan 31". Nor are they
 * in a single English text, because English writes the day either before or after the month.
 */
export function areMonthsOfShortYears(texts: readonly string[], locale: string): boolean {
  const [first, second] = monthCounts(texts, locale) ?? [];
  if (first === undefined) return false;
  return second === undefined ? !/^en\b/.test(locale) : Math.abs(second - first) < 12;
}
