import { choice, type Choices } from './choice.js';
import type { Converter } from './converter.js';

/** One of `source` where the text names one, and otherwise the text as it is. */
export function choiceOrText(source: Choices<string>): Converter<string | null> {
  const listed = choice(source);
  return {
    format: listed.format,
    parse(text, context) {
      const result = listed.parse(text, context);
      return result.valid ? result : { valid: true, value: text };
    },
  };
}
