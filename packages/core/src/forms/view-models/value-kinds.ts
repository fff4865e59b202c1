import { isRecord, readField } from '@rolltop/validation/internal';
import { isDate } from '../../base/dates/is-date.js';
import type { FieldDefinition, ValueDefinition, ValueKind } from './definitions.js';

type Expectation = readonly [description: string, test: (value: unknown) => boolean];

const isText = (value: unknown): value is string => typeof value === 'string';

const expectations: Readonly<Record<ValueKind, Expectation>> = {
  text: ['a string', isText],
  password: ['a string', isText],
  integer: ['a whole number or null', Number.isInteger],
  decimal: ['a finite number or null', Number.isFinite],
  boolean: ['a boolean', (value) => typeof value === 'boolean'],
  date: ['a real date as "YYYY-MM-DD", or null', isDate],
  choice: ['a string, a number, a boolean or null', (value) => typeof value !== 'object'],
  choices: ['an array', Array.isArray],
  custom: ['anything', () => true],
};

function refuse(name: string, description: string): never {
  throw new TypeError(`Rolltop: the value of ${name ? `"${name}"` : 'a view model'} must be ${description}.`);
}

/** What a field holds for a `value` that code gave it. One of the wrong type throws. */
export function expectValue({ kind, empty }: ValueDefinition, name: string, value: unknown): unknown {
  if (value === null || value === undefined || Number.isNaN(value) || (value === '' && kind === 'date')) return empty;
  const [description, test] = expectations[kind];
  if (!test(value)) refuse(name, description);
  return kind === 'choices' ? [value].flat() : value;
}

/** Throws if any part of `value` has the wrong type, so that a bad record is refused before it changes anything. */
export function expectInput(definition: FieldDefinition, name: string, value: unknown): void {
  if (value === null || value === undefined) return;
  const inside = (key: string | number): string => (name ? `${name}.${key}` : String(key));
  if (definition.kind === 'list') {
    if (!Array.isArray(value)) refuse(name, 'an array');
    value.forEach((item, index) => expectInput(definition.item, inside(index), item));
  } else if (definition.kind === 'group') {
    if (!isRecord(value)) refuse(name, 'an object');
    for (const [key, child] of Object.entries(definition.fields)) {
      if (!(definition.derive && Object.hasOwn(definition.derive, key))) {
        expectInput(child, inside(key), readField(value, key));
      }
    }
  } else expectValue(definition, name, value);
}
