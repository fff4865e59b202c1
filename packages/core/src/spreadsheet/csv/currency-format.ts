import type { NumberConverterOptions } from '../../base/converters/number.js';
import { plainText } from '../../base/converters/plain-text.js';

/** These currencies are tried first, because many currencies share a sign. */
const COMMON = ['USD', 'EUR', 'GBP', 'JPY', 'CNY', 'INR'];
/** Signs that `Intl` does not write in every locale. */
const FOREIGN_SIGNS: Readonly<Record<string, string>> = { US$: 'USD', $US: 'USD', 円: 'JPY', 元: 'CNY', 원: 'KRW' };

/** Returns a number format that shows the currency sign or code `unit` in `locale`, if there is such a format. */
export function currencyFormat(unit: string, locale: string): NumberConverterOptions | undefined {
  if (/^[A-Z]{3}$/.test(unit)) return { style: 'currency', currency: unit, currencyDisplay: 'code' };
  const sign = unit.replaceAll(' ', '');
  if (Object.hasOwn(FOREIGN_SIGNS, sign)) return { style: 'currency', currency: FOREIGN_SIGNS[sign] };
  for (const currencyDisplay of ['symbol', 'narrowSymbol'] as const) {
    for (const currency of [...COMMON, ...Intl.supportedValuesOf('currency')]) {
      const format = { style: 'currency', currency, currencyDisplay } as const;
      const written = new Intl.NumberFormat(locale, format).formatToParts(1).find(({ type }) => type === 'currency');
      if (written && plainText(written.value).replaceAll(' ', '') === sign) return format;
    }
  }
  return undefined;
}
