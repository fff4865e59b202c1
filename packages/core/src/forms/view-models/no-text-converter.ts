import type { Converter } from '../../base/converters/converter.js';

/** The placeholder converter of a custom field that has no `converter` option. */
export const NO_TEXT_CONVERTER: Converter<never> = {
  format: () => '',
  parse() {
    throw new TypeError('Rolltop: this custom field has no text. Call setValue, or give the field a `converter`.');
  },
};
