import type { ConverterContext } from '../../../base/converters/converter.js';
import { readAnyNumber } from '../../../base/converters/read-any-number.js';
import type { CellType } from './cell-type.js';

/** Returns the unit that a type shows with its numbers, spelled as `readAnyNumber` reports it, or `''` for none. */
export function unitOf(type: CellType, context: ConverterContext): string {
  if (type.kind !== 'number' && type.kind !== 'integer') return '';
  // The options of a number type hold its format.
  const { format } = type.options as { format?: Intl.NumberFormatOptions };
  if (format?.style === 'unit') return format.unit ?? '';
  return readAnyNumber(type.show(1, context), context.locale)?.unit ?? format?.currency ?? '';
}
