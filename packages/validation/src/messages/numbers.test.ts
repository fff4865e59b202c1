import { expect, test } from 'vitest';
import { pluralOf, writeNumber } from './numbers.js';

test.each(['en', 'en-IN', 'es-ES', 'es-MX', 'en-US-u-nu-arab', 'et', 'pl'])(
  'counts read as Intl has them in %s',
  (locale) => {
    const counts = [-1, -0, 1.5, 1e6, ...Array(1100).keys()];
    const rules = new Intl.PluralRules(locale);
    const format = new Intl.NumberFormat(locale);
    expect(counts.map((count) => [pluralOf(count, locale), writeNumber(count, locale)])).toEqual(
      counts.map((count) => [rules.select(count), format.format(count)]),
    );
  },
);
