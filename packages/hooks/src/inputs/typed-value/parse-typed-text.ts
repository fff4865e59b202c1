import type { Converter, ConverterContext } from '@rolltop/core';
import { failureFinding } from '@rolltop/core/internal/base';
import { toIssue } from '@rolltop/validation/internal';

/** How one kind of value is parsed, formatted and validated. */
export interface TypedValueKind<Value> {
  readonly converter: Converter<Value | null>;
  /** Returns an error message if the value is not allowed. */
  readonly check: (value: Value) => string | undefined;
}

export interface TypedValueReading<Value> {
  /** The parsed value, even if it is not allowed, or `undefined` if the text cannot be parsed. */
  readonly parsedValue: Value | null | undefined;
  /** The value reported to the app, which is `null` if there is a problem. */
  readonly value: Value | null;
  readonly problem?: string;
}

export function checkTypedValue<Value>(
  parsedValue: Value | null,
  { check }: TypedValueKind<Value>,
): TypedValueReading<Value> {
  const problem = parsedValue === null ? undefined : check(parsedValue);
  return { parsedValue, value: problem ? null : parsedValue, problem };
}

/** Parses `text` in `locale`, the locale that it was typed in. Any error message is translated for `context`. */
export function parseTypedText<Value>(
  text: string,
  locale: string,
  kind: TypedValueKind<Value>,
  context: ConverterContext & { label?: string },
): TypedValueReading<Value> {
  const result = kind.converter.parse(text, { locale, messages: context.messages });
  if (result.valid) return checkTypedValue(result.value, kind);
  const { message } = toIssue({ ...failureFinding(result), label: context.label }, context);
  return { parsedValue: undefined, value: null, problem: message };
}
