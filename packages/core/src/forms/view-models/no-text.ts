import type { Converter } from '../../base/converters/converter.js';

/** Stands in for the converter of a custom field that was given none. */
export const NO_TEXT: Converter<never> = {
  format: () => '',
  parse() {
    throw new TypeError('Rolltop: this custom field has no text. Call setValue, or give the field a `converter`.');
  },
};
