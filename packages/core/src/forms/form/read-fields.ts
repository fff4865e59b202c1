import { type IssuePath, parseRules, type ParseRulesOptions } from '@rolltop/validation';
import { isRecord, isSameValue } from '@rolltop/validation/internal';
import type { Choice, ChoiceValue } from '../../base/converters/choice.js';
import {
  ANYTHING,
  type JsonExpectation,
  FLAG,
  LIST,
  NUMBER,
  stringAmong,
  RECORD,
  TEXT,
} from '../../base/stored-json/expectations.js';
import type { FieldDefinition, FieldDefinitions, FieldOptions } from '../view-models/definitions.js';
import * as field from '../view-models/field.js';
import { expectInput } from '../view-models/value-kinds.js';
import { FormDescriptionError, readObject, withErrorPath } from './description-reader.js';
import { type ControlName, CONTROLS_BY_KIND, type FieldLook, isSpan } from './layout.js';

/** The display options of one field, as read from a form's JSON description. */
export interface DescribedFieldLook extends FieldLook {
  readonly control?: ControlName;
  readonly fields?: Readonly<Record<string, DescribedFieldLook>>;
}

/** A list of field descriptions, split into what the view model needs and what the form displays. */
export interface DescribedFields {
  readonly definitions: FieldDefinitions;
  readonly looks: Readonly<Record<string, DescribedFieldLook>>;
  readonly hiddenWhen: Readonly<Record<string, (values: Readonly<Record<string, unknown>>) => boolean>>;
}

export const MAX_DEPTH = 8;
export const SPAN: JsonExpectation<number> = [
  'a whole number from 1 to 12',
  (value: unknown): value is number => isSpan(value),
];
const POSITIVE: JsonExpectation<number> = [
  'a number above 0',
  (value: unknown): value is number => NUMBER[1](value) && value > 0,
];
const NAME: JsonExpectation<string> = [
  'a name with no dot in it',
  (value: unknown): value is string => TEXT[1](value) && /^[^.]+$/.test(value) && value !== '__proto__',
];
const CHOICE_VALUE: JsonExpectation<ChoiceValue> = [
  'a string, number or boolean',
  (value) => TEXT[1](value) || NUMBER[1](value) || FLAG[1](value),
];
const KIND = stringAmong([
  'text',
  'password',
  'integer',
  'decimal',
  'boolean',
  'date',
  'choice',
  'choices',
  'group',
  'list',
]);

const MODEL_PROPERTIES = {
  label: TEXT,
  rules: TEXT,
  initial: ANYTHING,
  readOnly: FLAG,
  visibleWhen: RECORD,
  choices: LIST,
  format: RECORD,
  fields: LIST,
};
const LOOK_PROPERTIES = {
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
/** The properties that only some kinds of field may have, with those kinds. */
const KINDS_BY_PROPERTY = { choices: ['choice', 'choices'], fields: ['group', 'list'], format: ['integer', 'decimal'] };

const readFieldDescription = (value: unknown, path: IssuePath) =>
  readObject(value, path, { name: NAME, kind: KIND }, { ...MODEL_PROPERTIES, ...LOOK_PROPERTIES });
type FieldDescription = ReturnType<typeof readFieldDescription>;

/** Throws if properties that are each valid do not fit the field's kind, or each other. */
function checkFieldDescription(entry: FieldDescription, path: IssuePath): void {
  const {
    kind,
    control,
    min = control === 'slider' ? 0 : -Infinity,
    max = control === 'slider' ? 100 : Infinity,
  } = entry;
  for (const [key, kinds] of Object.entries(KINDS_BY_PROPERTY)) {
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
    if (seen.has(value)) {
      throw new FormDescriptionError([...path, index], `repeats the value ${value}.`);
    }
    seen.add(value);
    return choice;
  });
}

function toFieldDefinition(
  entry: FieldDescription,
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
      withErrorPath([...path, 'format'], () => new Intl.NumberFormat('en', format));
      return field[kind]({ ...options, format });
    default:
      return field[kind](options);
  }
}

/** Turns a `visibleWhen` description into its opposite, a `hiddenWhen` function. */
function readVisibleWhen(
  condition: object,
  path: IssuePath,
  siblings: readonly string[],
): DescribedFields['hiddenWhen'][string] {
  const { field: name, equals } = readObject(condition, path, { field: stringAmong(siblings), equals: ANYTHING }, {});
  return (values) => !isSameValue(values[name], equals);
}

/** Reads the fields of a form, a group or a list's row. */
export function readFields(
  list: readonly unknown[],
  path: IssuePath,
  appRules: ParseRulesOptions['rules'],
): DescribedFields {
  if (path.length > MAX_DEPTH * 2) throw new FormDescriptionError(path, `is nested more than ${MAX_DEPTH} deep.`);
  const entries = list.map((value, index) => readFieldDescription(value, [...path, index]));
  const names = entries.map(({ name }) => name);
  const definitions: Record<string, FieldDefinition> = {};
  const looks: Record<string, DescribedFieldLook> = {};
  const hiddenWhen: Record<string, DescribedFields['hiddenWhen'][string]> = {};

  entries.forEach((entry, index) => {
    const fieldPath = [...path, index];
    const { name, kind, label, rules, initial, readOnly, visibleWhen, choices, format, fields, ...look } = entry;
    if (Object.hasOwn(definitions, name)) throw new FormDescriptionError([...fieldPath, 'name'], `repeats "${name}".`);
    checkFieldDescription(entry, fieldPath);
    const inner = fields && readFields(fields, [...fieldPath, 'fields'], appRules);
    const validator =
      rules === undefined
        ? undefined
        : withErrorPath([...fieldPath, 'rules'], () => parseRules(rules, { rules: appRules }));
    const options = { label, readOnly, rules: validator, initial };
    const definition = toFieldDefinition(entry, fieldPath, options, inner);
    definitions[name] = definition;
    withErrorPath([...fieldPath, 'initial'], () => expectInput(definition, name, initial));
    // checkFieldDescription has verified that the control suits the field's kind.
    looks[name] = { ...look, control: look.control as ControlName | undefined, fields: inner?.looks };
    if (visibleWhen) {
      hiddenWhen[name] = readVisibleWhen(visibleWhen, [...fieldPath, 'visibleWhen'], names.toSpliced(index, 1));
    }
  });
  return { definitions, looks, hiddenWhen };
}
