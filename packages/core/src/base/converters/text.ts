import { type Converter, parsed } from './converter.js';

/** Text, kept character for character. */
export function text(): Converter<string> {
  return { parse: parsed, format: (value) => String(value ?? '') };
}
