import type { ConverterContext } from '../../../base/converters/converter.js';
import { readAnyNumber } from '../../../base/converters/read-any-number.js';
import type { CellType } from './cell-type.js';

/** The unit that a type shows its numbers with, spelled as in a text with that unit, or `''`. */
export function unitOf(type: CellType, context: ConverterContext): string {
  if (type.kind !== 'number' && type.kind !== 'integer') return '';
  // The options of a number type hold its format.
  const { format } = type.options as { format?: Intl.NumberFormatOptions };
  if (format?.style === 'unit') return format.unit ?? '';
  return readAnyNumber(type.show(1, context), context.locale)?.unit ?? format?.currency ?? '';
}
