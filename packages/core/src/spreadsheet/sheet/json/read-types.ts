import { DEFAULT_LOCALE, isRecord } from '@rolltop/validation/internal';
import type { Choice, ChoiceValue } from '../../../base/converters/choice.js';
import { type JsonExpectation, FLAG, stringAmong, RECORD, TEXT } from '../../../base/stored-json/expectations.js';
import { type CellType, isCellValue } from '../cells/cell-type.js';
import * as cellTypes from '../cells/cell-types.js';
import type { CellSettings } from '../cells/settings.js';
import type { DocumentReader } from './document-reader.js';

export type TypesByKey = ReadonlyMap<string, CellType>;

const isChoiceValue = (value: unknown): boolean => value !== null && isCellValue(value);

const CHOICE: JsonExpectation<ChoiceValue | Choice> = [
  'a value, or a value with a label',
  (entry): entry is ChoiceValue | Choice =>
    isRecord(entry)
      ? isChoiceValue(Object(entry).value) && typeof Object(entry).label === 'string'
      : isChoiceValue(entry),
];
const RULES: JsonExpectation<string | string[]> = [
  'a rule string, or an array of them',
  (rules): rules is string | string[] => [rules].flat().every((rule) => typeof rule === 'string'),
];

function readType(reader: DocumentReader, key: string): CellType {
  const kind = reader.required('kind', stringAmong(['text', 'number', 'integer', 'date', 'boolean', 'list', 'app']));
  if (kind === 'app') {
    return reader.fail('', `is a type with code in it. Give it as sheetFromJSON(json, { types: { "${key}": type } }).`);
  }
  const options = {
    name: reader.optional('name', TEXT),
    align: reader.optional('align', stringAmong(['start', 'center', 'end'])),
    rules: reader.optional('rules', RULES),
    format: structuredClone(reader.optional('format', RECORD)),
  };
  return reader.withErrorPath('', () => {
    if (kind === 'list') return cellTypes.list(structuredClone(reader.list('choices', CHOICE)), options);
    const type = cellTypes[kind](options);
    // The format is tried now, because one that `Intl` rejects would otherwise throw only when a cell is rendered.
    if (options.format) type.show(kind === 'date' ? '2000-01-01' : 1, { locale: DEFAULT_LOCALE });
    return type;
  });
}

export function readTypes(reader: DocumentReader, given: Readonly<Record<string, CellType>>): TypesByKey {
  return new Map(
    reader.keys.map((key) => [key, Object.hasOwn(given, key) ? given[key]! : readType(reader.child(key), key)]),
  );
}

export function readSettings(reader: DocumentReader, types: TypesByKey): CellSettings {
  const key = reader.optional('type', TEXT);
  return {
    type:
      key === undefined ? undefined : (types.get(key) ?? reader.fail('type', `is "${key}", which is not in types.`)),
    readOnly: reader.optional('readOnly', FLAG),
    className: reader.optional('className', TEXT),
    note: reader.optional('note', TEXT),
    renderer: reader.optional('renderer', TEXT),
    outline: reader.optional('outline', FLAG),
  };
}
