import type { Converter, ConverterContext } from '@rolltop/core';
import { failureFinding } from '@rolltop/core/internal/base';
import { toIssue } from '@rolltop/validation/internal';

/** How one kind of value is read, written and limited. */
export interface ValueKind<Value> {
  readonly converter: Converter<Value | null>;
  /** Why a value is not allowed, if it is not. */
  readonly check: (value: Value) => string | undefined;
}

export interface Reading<Value> {
  /** What the text says, allowed or not, or `undefined` if it cannot be read. */
  readonly written: Value | null | undefined;
  /** What the app gets, which is `null` if there is a problem. */
  readonly value: Value | null;
  readonly problem?: string;
}

export function readValue<Value>(written: Value | null, { check }: ValueKind<Value>): Reading<Value> {
  const problem = written === null ? undefined : check(written);
  return { written, value: problem ? null : written, problem };
}

/** Reads `text` as typed in `locale`, and words any problem for `context`. */
export function readText<Value>(
  text: string,
  locale: string,
  kind: ValueKind<Value>,
  context: ConverterContext & { label?: string },
): Reading<Value> {
  const result = kind.converter.parse(text, { locale, messages: context.messages });
  if (result.valid) return readValue(result.value, kind);
  const { message } = toIssue({ ...failureFinding(result), label: context.label }, context);
  return { written: undefined, value: null, problem: message };
}
