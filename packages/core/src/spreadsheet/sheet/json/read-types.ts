import { DEFAULT_LOCALE, isRecord } from '@rolltop/validation/internal';
import type { Choice, ChoiceValue } from '../../../base/converters/choice.js';
import { type Expectation, FLAG, oneOf, RECORD, TEXT } from '../../../base/stored-json/expectations.js';
import { type CellType, isCellValue } from '../cells/cell-type.js';
import * as cellTypes from '../cells/cell-types.js';
import type { CellSettings } from '../cells/settings.js';
import type { Part } from './document-reader.js';

export type TypesByKey = ReadonlyMap<string, CellType>;

const isChoiceValue = (value: unknown): boolean => value !== null && isCellValue(value);

const CHOICE: Expectation<ChoiceValue | Choice> = [
  'a value, or a value with a label',
  (entry): entry is ChoiceValue | Choice =>
    isRecord(entry)
      ? isChoiceValue(Object(entry).value) && typeof Object(entry).label === 'string'
      : isChoiceValue(entry),
];
const RULES: Expectation<string | string[]> = [
  'a rule string, or an array of them',
  (rules): rules is string | string[] => [rules].flat().every((rule) => typeof rule === 'string'),
];

function readType(part: Part, key: string): CellType {
  const kind = part.required('kind', oneOf(['text', 'number', 'integer', 'date', 'boolean', 'list', 'app']));
  if (kind === 'app') {
    return part.fail('', `is a type with code in it. Give it as sheetFromJSON(json, { types: { "${key}": type } }).`);
  }
  const options = {
    name: part.optional('name', TEXT),
    align: part.optional('align', oneOf(['start', 'center', 'end'])),
    rules: part.optional('rules', RULES),
    format: structuredClone(part.optional('format', RECORD)),
  };
  return part.blame('', () => {
    if (kind === 'list') return cellTypes.list(structuredClone(part.list('choices', CHOICE)), options);
    const type = cellTypes[kind](options);
    // A format that `Intl` rejects would otherwise throw only once a cell is drawn.
    if (options.format) type.show(kind === 'date' ? '2000-01-01' : 1, { locale: DEFAULT_LOCALE });
    return type;
  });
}

export function readTypes(part: Part, given: Readonly<Record<string, CellType>>): TypesByKey {
  return new Map(
    part.keys.map((key) => [key, Object.hasOwn(given, key) ? given[key]! : readType(part.part(key), key)]),
  );
}

export function readSettings(part: Part, types: TypesByKey): CellSettings {
  const key = part.optional('type', TEXT);
  return {
    type: key === undefined ? undefined : (types.get(key) ?? part.fail('type', `is "${key}", which is not in types.`)),
    readOnly: part.optional('readOnly', FLAG),
    className: part.optional('className', TEXT),
    note: part.optional('note', TEXT),
    renderer: part.optional('renderer', TEXT),
    outline: part.optional('outline', FLAG),
  };
}
