import { choice, type Choices } from './choice.js';
import type { Converter } from './converter.js';

/** Reads text as the choice in `source` that it names. Any other text becomes the value unchanged. */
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
