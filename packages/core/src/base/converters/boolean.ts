import { translate } from '@rolltop/validation/internal';
import { type Converter, type ConverterContext, parseSuccess, parseFailure } from './converter.js';
import { converterMessages } from './messages.js';
import { foldText } from './plain-text.js';

const TRUE_WORDS = ['true', 'yes', '1', 'verdadero', 'si'];
const FALSE_WORDS = ['false', 'no', '0', 'falso'];

function labelOf(value: boolean, context: ConverterContext): string {
  return translate(converterMessages, value ? 'converter.yes' : 'converter.no', {}, context);
}

/** A boolean, written as the catalog's "Yes" or "No". It also reads true, false, 1 and 0. Blank text is `null`. */
export function boolean(): Converter<boolean | null> {
  return {
    format: (value, context) => (value === null ? '' : labelOf(value, context)),
    parse(input, context) {
      const text = foldText(input);
      if (text === '') return parseSuccess(null);
      const yes = labelOf(true, context);
      const no = labelOf(false, context);
      if (text === foldText(yes) || TRUE_WORDS.includes(text)) return parseSuccess(true);
      if (text === foldText(no) || FALSE_WORDS.includes(text)) return parseSuccess(false);
      return parseFailure('booleanFormat', { yes, no });
    },
  };
}
