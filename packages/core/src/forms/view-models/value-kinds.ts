import { isRecord, readField } from '@rolltop/validation/internal';
import { isDate } from '../../base/dates/is-date.js';
import type { FieldDefinition, ValueDefinition, ValueFieldKind } from './definitions.js';

interface ValueTypeCheck {
  /** Completes the error message "… must be". */
  readonly description: string;
  readonly test: (value: unknown) => boolean;
}

const isText = (value: unknown): value is string => typeof value === 'string';

const TYPE_CHECKS: Readonly<Record<ValueFieldKind, ValueTypeCheck>> = {
  text: { description: 'a string', test: isText },
  password: { description: 'a string', test: isText },
  integer: { description: 'a whole number or null', test: Number.isInteger },
  decimal: { description: 'a finite number or null', test: Number.isFinite },
  boolean: { description: 'a boolean', test: (value) => typeof value === 'boolean' },
  date: { description: 'a real date as "YYYY-MM-DD", or null', test: isDate },
  choice: { description: 'a string, a number, a boolean or null', test: (value) => typeof value !== 'object' },
  choices: { description: 'an array', test: Array.isArray },
  custom: { description: 'anything', test: () => true },
};

function throwWrongType(name: string, description: string): never {
  throw new TypeError(`Rolltop: the value of ${name ? `"${name}"` : 'a view model'} must be ${description}.`);
}

/** Returns what a field stores for a `value` set by code. Throws if the value has the wrong type. */
export function expectValue({ kind, empty }: ValueDefinition, name: string, value: unknown): unknown {
  if (value === null || value === undefined || Number.isNaN(value) || (value === '' && kind === 'date')) return empty;
  const { description, test } = TYPE_CHECKS[kind];
  if (!test(value)) throwWrongType(name, description);
  return kind === 'choices' ? [value].flat() : value;
}

/** Throws if any part of `value` has the wrong type, so that a bad record is refused before it changes anything. */
export function expectInput(definition: FieldDefinition, name: string, value: unknown): void {
  if (value === null || value === undefined) return;
  const nameOf = (key: string | number): string => (name ? `${name}.${key}` : String(key));
  if (definition.kind === 'list') {
    if (!Array.isArray(value)) throwWrongType(name, 'an array');
    value.forEach((item, index) => expectInput(definition.item, nameOf(index), item));
  } else if (definition.kind === 'group') {
    if (!isRecord(value)) throwWrongType(name, 'an object');
    for (const [key, child] of Object.entries(definition.fields)) {
      if (!(definition.derive && Object.hasOwn(definition.derive, key))) {
        expectInput(child, nameOf(key), readField(value, key));
      }
    }
  } else {
    expectValue(definition, name, value);
  }
}
