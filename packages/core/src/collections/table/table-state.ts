import { isRecord } from '@rolltop/validation/internal';
import { isDate } from '../../base/dates/is-date.js';
import { parseStored } from '../../base/stored-json/parse-stored.js';
import type { ColumnFilter } from '../filtering/column-filter.js';
import type { ColumnSort } from '../sorting/sort-state.js';
import type { ColumnLayout, ColumnPlacement } from './columns/column-layout.js';

/** How a user has set a table up. It is plain JSON. */
export interface TableState {
  readonly version: 1;
  readonly columns: ColumnLayout;
  readonly sort: readonly ColumnSort[];
  readonly filters: readonly ColumnFilter[];
}

/** The error for a stored table state that is damaged, or is from a newer release. */
export class TableStateError extends Error {
  override name = 'TableStateError';
}

type StoredValueTest = (value: unknown) => boolean;
type StoredFieldTests = Record<string, StoredValueTest>;

const isText: StoredValueTest = (value) => typeof value === 'string';
const isFlag: StoredValueTest = (value) => value === undefined || typeof value === 'boolean';
const isNumberEnd: StoredValueTest = (value) => value === null || Number.isFinite(value);
const isDateEnd: StoredValueTest = (value) => value === null || isDate(value);

const COLUMN: StoredFieldTests = {
  id: isText,
  width: (value) => value === undefined || (Number.isFinite(value) && Number(value) > 0),
  pinned: (value) => value == null || value === 'start' || value === 'end',
  hidden: isFlag,
};
const SORT: StoredFieldTests = { column: isText, direction: (value) => value === 'asc' || value === 'desc' };
const CONDITIONS: Record<string, StoredFieldTests> = {
  text: { text: isText },
  number: { min: isNumberEnd, max: isNumberEnd },
  date: { min: isDateEnd, max: isDateEnd },
  values: { values: (values) => Array.isArray(values) && !values.some(isRecord), exclude: isFlag },
};

function filterFields({ type }: Record<string, unknown>): StoredFieldTests {
  const known = typeof type === 'string' && Object.hasOwn(CONDITIONS, type);
  return { column: isText, type: () => known, ...(known && CONDITIONS[type]) };
}

function fail(problem: string): never {
  throw new TableStateError(`The saved table state cannot be read: ${problem}.`);
}

function readList<Entry>(
  list: unknown,
  name: string,
  fieldsOf: (entry: Record<string, unknown>) => StoredFieldTests,
): Entry[] {
  if (!Array.isArray(list)) fail(`${name} is not a list`);
  return list.map((entry: unknown, index) => {
    if (!isRecord(entry)) fail(`${name}[${index}] is not an object`);
    const fields = Object.entries(fieldsOf(entry)).flatMap(([field, test]) => {
      const value = entry[field];
      if (!test(value)) fail(`${name}[${index}].${field} is ${JSON.stringify(value) ?? 'missing'}`);
      return value === undefined ? [] : [[field, value]];
    });
    // Each field has just passed the test for its type.
    return Object.fromEntries(fields) as Entry;
  });
}

/** Checks a stored table state, as text or parsed. It throws a `TableStateError` that names what is wrong. */
export function tableStateFromJSON(json: unknown): TableState {
  const stored = parseStored(json, () => fail('it is not JSON'));
  if (!isRecord(stored)) fail('it is not an object');
  const { version } = stored;
  if (typeof version === 'number' && version > 1) fail(`it has version ${version}, which needs a newer Rolltop`);
  if (version !== 1) fail('it has no version');
  return {
    version,
    columns: readList<ColumnPlacement>(stored.columns, 'columns', () => COLUMN),
    sort: readList<ColumnSort>(stored.sort, 'sort', () => SORT),
    filters: readList<ColumnFilter>(stored.filters, 'filters', filterFields),
  };
}
