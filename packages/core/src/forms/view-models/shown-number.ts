import type { ConverterContext } from '../../base/converters/converter.js';
import { decimal } from '../../base/converters/number.js';
import type { ValueDefinition } from './definitions.js';

type NumberFormatting = Pick<ValueDefinition, 'converter' | 'numberFormat'>;

/** Rounds a number as its field's format does. Any other value is returned unchanged. */
export function roundAsShown(
  { converter, numberFormat }: NumberFormatting,
  value: unknown,
  context: ConverterContext,
): unknown {
  if (!numberFormat || typeof value !== 'number') return value;
  const parsed = converter.parse(converter.format(value, context), context);
  return parsed.valid ? parsed.value : value;
}

/** Formats a value. A number keeps all its digits, even those that its format would round away. */
export function formatInFull(definition: NumberFormatting, value: unknown, context: ConverterContext): string {
  const { converter, numberFormat } = definition;
  if (!numberFormat || typeof value !== 'number') return converter.format(value, context);
  // Digits past the fifteenth are the noise of binary arithmetic, as in 0.1 + 0.2.
  const exact = Number.isInteger(value) ? value : Number(value.toPrecision(15));
  if (roundAsShown(definition, exact, context) === exact) return converter.format(exact, context);
  const unrounded = decimal({
    ...numberFormat,
    maximumFractionDigits: 20,
    minimumSignificantDigits: undefined,
    maximumSignificantDigits: undefined,
    roundingIncrement: undefined,
    roundingPriority: undefined,
  });
  return unrounded.format(exact, context);
}
