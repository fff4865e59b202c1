import { isRecord } from '@rolltop/validation/internal';

/** What a stored value must be: a description for error messages, and a type guard. */
export type Expectation<Value> = readonly [words: string, test: (value: unknown) => value is Value];

export const TEXT: Expectation<string> = ['a string', (value: unknown): value is string => typeof value === 'string'];
export const FLAG: Expectation<boolean> = [
  'true or false',
  (value: unknown): value is boolean => typeof value === 'boolean',
];
export const NUMBER: Expectation<number> = ['a number', (value: unknown): value is number => Number.isFinite(value)];
export const LIST: Expectation<readonly unknown[]> = ['an array', Array.isArray];
export const RECORD: Expectation<object> = ['an object', isRecord];
export const ANYTHING: Expectation<unknown> = ['anything', (value: unknown): value is unknown => value !== undefined];

export function oneOf<const Value extends string>(values: readonly Value[]): Expectation<Value> {
  return [`one of ${values.join(', ')}`, (value: unknown): value is Value => values.some((each) => each === value)];
}

export function whole(min: number, max: number): Expectation<number> {
  const test = (value: unknown): value is number =>
    Number.isInteger(value) && Number(value) >= min && Number(value) <= max;
  return [`a whole number from ${min} to ${max}`, test];
}
