import { type Converter, parseSuccess } from './converter.js';

/** Text, kept character for character. */
export function text(): Converter<string> {
  return { parse: parseSuccess, format: (value) => String(value ?? '') };
}
