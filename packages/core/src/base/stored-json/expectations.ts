import { isRecord } from '@rolltop/validation/internal';

/** What a stored value must be: a description for error messages, and a type guard. */
export type JsonExpectation<Value> = readonly [words: string, test: (value: unknown) => value is Value];

export const TEXT: JsonExpectation<string> = [
  'a string',
  (value: unknown): value is string => typeof value === 'string',
];
export const FLAG: JsonExpectation<boolean> = [
  'true or false',
  (value: unknown): value is boolean => typeof value === 'boolean',
];
export const NUMBER: JsonExpectation<number> = [
  'a number',
  (value: unknown): value is number => Number.isFinite(value),
];
export const LIST: JsonExpectation<readonly unknown[]> = ['an array', Array.isArray];
export const RECORD: JsonExpectation<object> = ['an object', isRecord];
export const ANYTHING: JsonExpectation<unknown> = [
  'anything',
  (value: unknown): value is unknown => value !== undefined,
];

export function stringAmong<const Value extends string>(values: readonly Value[]): JsonExpectation<Value> {
  return [`one of ${values.join(', ')}`, (value: unknown): value is Value => values.some((each) => each === value)];
}

export function integerBetween(min: number, max: number): JsonExpectation<number> {
  const test = (value: unknown): value is number =>
    Number.isInteger(value) && Number(value) >= min && Number(value) <= max;
  return [`a whole number from ${min} to ${max}`, test];
}
