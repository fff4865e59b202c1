import { type IssuePath, parseRules, type ParseRulesOptions } from '@rolltop/validation';
import { isRecord, isSameValue } from '@rolltop/validation/internal';
import type { Choice, ChoiceValue } from '../../base/converters/choice.js';
import {
  ANYTHING,
  type Expectation,
  FLAG,
  LIST,
  NUMBER,
  oneOf,
  RECORD,
  TEXT,
} from '../../base/stored-json/expectations.js';
import type { FieldDefinition, FieldDefinitions, FieldOptions } from '../view-models/definitions.js';
import * as field from '../view-models/field.js';
import { expectInput } from '../view-models/value-kinds.js';
import { at, FormDescriptionError, readObject } from './description-reader.js';
import { type ControlName, CONTROLS_BY_KIND, type FieldLook, isSpan } from './layout.js';

export interface DescribedLook extends FieldLook {
  readonly control?: ControlName;
  readonly fields?: Readonly<Record<string, DescribedLook>>;
}

export interface DescribedFields {
  readonly definitions: FieldDefinitions;
  readonly looks: Readonly<Record<string, DescribedLook>>;
  readonly hiddenWhen: Readonly<Record<string, (values: Readonly<Record<string, unknown>>) => boolean>>;
}

export const MAX_DEPTH = 8;
export const SPAN: Expectation<number> = [
  'a whole number from 1 to 12',
  (value: unknown): value is number => isSpan(value),
];
const POSITIVE: Expectation<number> = [
  'a number above 0',
  (value: unknown): value is number => NUMBER[1](value) && value > 0,
];
const NAME: Expectation<string> = [
  'a name with no dot in it',
  (value: unknown): value is string => TEXT[1](value) && /^[^.]+$/.test(value) && value !== '__proto__',
];
const CHOICE_VALUE: Expectation<ChoiceValue> = [
  'a string, number or boolean',
  (value) => TEXT[1](value) || NUMBER[1](value) || FLAG[1](value),
];
const KIND = oneOf(['text', 'password', 'integer', 'decimal', 'boolean', 'date', 'choice', 'choices', 'group', 'list']);

const MODEL = {
  label: TEXT,
  rules: TEXT,
  initial: ANYTHING,
  readOnly: FLAG,
  visibleWhen: RECORD,
  choices: LIST,
  format: RECORD,
  fields: LIST,
};
const LOOK = {
  span: SPAN,
  control: TEXT,
  placeholder: TEXT,
  tooltip: TEXT,
  labelDescription: TEXT,
  description: TEXT,
  disabled: FLAG,
  id: TEXT,
  className: TEXT,
  autoComplete: TEXT,
  collapsible: FLAG,
  min: NUMBER,
  max: NUMBER,
  step: POSITIVE,
  rows: POSITIVE,
};
const KINDS_WITH = { choices: ['choice', 'choices'], fields: ['group', 'list'], format: ['integer', 'decimal'] };

const readEntry = (value: unknown, path: IssuePath) =>
  readObject(value, path, { name: NAME, kind: KIND }, { ...MODEL, ...LOOK });
type Entry = ReturnType<typeof readEntry>;

function checkEntry(entry: Entry, path: IssuePath): void {
  const {
    kind,
    control,
    min = control === 'slider' ? 0 : -Infinity,
    max = control === 'slider' ? 100 : Infinity,
  } = entry;
  for (const [key, kinds] of Object.entries(KINDS_WITH)) {
    if (key in entry && !kinds.includes(kind)) {
      throw new FormDescriptionError([...path, key], `is only for ${kinds.join(' and ')}.`);
    }
    if (!(key in entry) && kinds.includes(kind) && key !== 'format') {
      throw new FormDescriptionError([...path, key], 'is missing. It must be an array.');
    }
  }
  const controls: readonly string[] = kind === 'group' || kind === 'list' ? [] : CONTROLS_BY_KIND[kind];
  if (control !== undefined && !controls.includes(control)) {
    throw new FormDescriptionError(
      [...path, 'control'],
      controls.length > 0 ? `must be one of ${controls.join(', ')}.` : `is not for a ${kind}.`,
    );
  }
  if (min > max) throw new FormDescriptionError([...path, 'min'], `must not be above the max of ${max}.`);
  if (kind === 'group' && 'initial' in entry) {
    throw new FormDescriptionError([...path, 'initial'], 'belongs on the fields inside the group.');
  }
}

function readChoices(choices: readonly unknown[], path: IssuePath): (ChoiceValue | Choice)[] {
  const seen = new Set<string>();
  return choices.map((entry, index) => {
    const choice = CHOICE_VALUE[1](entry)
      ? entry
      : readObject(entry, [...path, index], { value: CHOICE_VALUE, label: TEXT }, {});
    const value = String(isRecord(choice) ? choice.value : choice);
    if (seen.size === seen.add(value).size) {
      throw new FormDescriptionError([...path, index], `repeats the value ${value}.`);
    }
    return choice;
  });
}

function define(
  entry: Entry,
  path: IssuePath,
  options: FieldOptions,
  inner: DescribedFields | undefined,
): FieldDefinition {
  const { kind, format, choices = [] } = entry;
  switch (kind) {
    case 'group':
      return field.group(inner!.definitions, { ...options, hiddenWhen: inner!.hiddenWhen });
    case 'list':
      return field.list(field.group(inner!.definitions, { hiddenWhen: inner!.hiddenWhen }), options);
    case 'choice':
    case 'choices':
      return field[kind]({ ...options, choices: readChoices(choices, [...path, 'choices']) });
    case 'integer':
    case 'decimal':
      at([...path, 'format'], () => new Intl.NumberFormat('en', format));
      return field[kind]({ ...options, format });
    default:
      return field[kind](options);
  }
}

function readCondition(
  condition: object,
  path: IssuePath,
  siblings: readonly string[],
): DescribedFields['hiddenWhen'][string] {
  const { field: name, equals } = readObject(condition, path, { field: oneOf(siblings), equals: ANYTHING }, {});
  return (values) => !isSameValue(values[name], equals);
}

/** Reads the fields of a form, a group or a list's row. */
export function readFields(
  list: readonly unknown[],
  path: IssuePath,
  appRules: ParseRulesOptions['rules'],
): DescribedFields {
  if (path.length > MAX_DEPTH * 2) throw new FormDescriptionError(path, `is nested more than ${MAX_DEPTH} deep.`);
  const entries = list.map((value, index) => readEntry(value, [...path, index]));
  const names = entries.map(({ name }) => name);
  const definitions: Record<string, FieldDefinition> = {};
  const looks: Record<string, DescribedLook> = {};
  const hiddenWhen: Record<string, DescribedFields['hiddenWhen'][string]> = {};

  entries.forEach((entry, index) => {
    const here = [...path, index];
    const { name, kind, label, rules, initial, readOnly, visibleWhen, choices, format, fields, ...look } = entry;
    if (Object.hasOwn(definitions, name)) throw new FormDescriptionError([...here, 'name'], `repeats "${name}".`);
    checkEntry(entry, here);
    const inner = fields && readFields(fields, [...here, 'fields'], appRules);
    const validator =
      rules === undefined ? undefined : at([...here, 'rules'], () => parseRules(rules, { rules: appRules }));
    const options = { label, readOnly, rules: validator, initial };
    const definition = (definitions[name] = define(entry, here, options, inner));
    at([...here, 'initial'], () => expectInput(definition, name, initial));
    // checkEntry has seen that the control is one of the kind's.
    looks[name] = { ...look, control: look.control as ControlName | undefined, fields: inner?.looks };
    if (visibleWhen) hiddenWhen[name] = readCondition(visibleWhen, [...here, 'visibleWhen'], names.toSpliced(index, 1));
  });
  return { definitions, looks, hiddenWhen };
}
