import { perLocale } from './per-locale.js';

const pluralRules = /* @__PURE__ */ perLocale((locale) => new Intl.PluralRules(locale));
const numberFormat = /* @__PURE__ */ perLocale(
  (locale) => new Intl.NumberFormat(locale, { maximumFractionDigits: 20 }),
);

/**
 * Whether `value` is a small count in a built-in language, which can be formatted without `Intl`. A page's first use of
 * `Intl` takes about 30 ms, which would delay the keystroke that brings up the first message.
 */
function canSkipIntl(value: number, locale: string): boolean {
  return Number.isInteger(value) && value > 0 && value < 1000 && /^e[ns](-[A-Z]{2})?$/.test(locale);
}

export function pluralOf(count: number, locale: string): Intl.LDMLPluralRule {
  if (!canSkipIntl(count, locale)) return pluralRules(locale).select(count);
  return count === 1 ? 'one' : 'other';
}

export function writeNumber(value: number, locale: string): string {
  return canSkipIntl(value, locale) ? String(value) : numberFormat(locale).format(value);
}
