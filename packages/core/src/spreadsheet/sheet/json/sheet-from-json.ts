import type { Messages } from '@rolltop/validation';
import { checkLocale } from '@rolltop/validation/internal';
import { causeMessageOf } from '../../../base/stored-json/cause-message.js';
import {
  type JsonExpectation,
  FLAG,
  NUMBER,
  stringAmong,
  TEXT,
  integerBetween,
} from '../../../base/stored-json/expectations.js';
import { parseStored } from '../../../base/stored-json/parse-stored.js';
import { type CellType, type CellValue, isCellValue } from '../cells/cell-type.js';
import type { CellContent } from '../cells/content.js';
import { mergeSettings } from '../cells/settings.js';
import { checkSize } from '../commands/configure.js';
import { validateFreeze } from '../commands/freezing.js';
import { createSheet } from '../create-sheet.js';
import { sheetLimits } from '../limits.js';
import type { CellPosition } from '../ranges.js';
import { stateOf } from '../sheet-model.js';
import type { Sheet, SheetOptions } from '../sheet.js';
import type { SheetState } from '../state.js';
import type { SheetAxis } from '../storage/axis.js';
import { RowList } from '../storage/row-list.js';
import { DocumentReader, SheetDocumentError } from './document-reader.js';
import { FORMAT, VERSION } from './document.js';
import { readSettings, readTypes, type TypesByKey } from './read-types.js';

/** The parts of a sheet that are code, and so are not in its document. */
export interface SheetFromJSONOptions {
  /** Custom types, and types whose rules or choices are functions, by name. @defaultValue none */
  readonly types?: Readonly<Record<string, CellType>>;
  /** The function that gave the rows their heights. @defaultValue none */
  readonly rowHeight?: Exclude<SheetOptions['rowHeight'], number>;
  /** The app's message catalog. @defaultValue none */
  readonly messages?: Messages;
}

const VALUE: JsonExpectation<CellValue> = ['a string, a number, a boolean or null', isCellValue];
const CONTENT: JsonExpectation<CellContent> = [
  'a string, a number, a boolean, or a value with its input and locale',
  (content): content is CellContent => {
    if (typeof content !== 'object') return isCellValue(content);
    const { value, input, locale } = Object(content);
    return value !== null && isCellValue(value) && typeof input === 'string' && typeof locale === 'string';
  },
];

const indexIn = (axis: SheetAxis): JsonExpectation<number> => integerBetween(0, axis.count - 1);

function readPosition(reader: DocumentReader, { row, column }: SheetState): CellPosition {
  return { row: reader.required('row', indexIn(row)), column: reader.required('column', indexIn(column)) };
}

// Indexes can serve as ids here, because in a new sheet the id of each row and column equals its index.
function readAxis(reader: DocumentReader, axis: SheetAxis, types: TypesByKey): void {
  const sizeIn = (owner: DocumentReader, key: string): number | undefined =>
    owner.withErrorPath(key, () => checkSize(owner.optional(key, NUMBER), 'it'));
  axis.defaultSize = sizeIn(reader, 'size');
  axis.levelSize.value = sizeIn(reader, 'levelSize');
  for (const line of reader.children('lines')) {
    const index = line.required('index', indexIn(axis));
    const own = { header: line.optional('header', TEXT), resizable: line.optional('resizable', FLAG) };
    axis.settings.put(index, mergeSettings(undefined, { ...readSettings(line, types), ...own }));
    axis.sizes.put(index, sizeIn(line, 'size'));
  }
  for (const list of ['hidden', 'frozen'] as const) {
    for (const index of reader.list(list, indexIn(axis))) axis[list].put(index, true);
  }
  if (axis.frozen.size > sheetLimits.frozen) reader.fail('frozen', `has more than ${sheetLimits.frozen} entries.`);
  axis.groups.value = reader.children('groups').map((group) => {
    const start = group.required('start', indexIn(axis));
    return {
      start,
      count: group.required('count', integerBetween(1, axis.count - start)),
      folded: group.required('folded', FLAG),
    };
  });
}

function readCells(root: DocumentReader, state: SheetState, types: TypesByKey): void {
  for (const reader of root.children('merges')) {
    const { row, column } = readPosition(reader, state);
    const rowCount = reader.required('rowCount', integerBetween(1, state.row.count - row));
    const columnCount = reader.required('columnCount', integerBetween(1, state.column.count - column));
    const merge = Object.freeze({ row, column, rowCount, columnCount });
    if (state.merges.touching(merge).length > 0) reader.fail('', 'overlaps another merge.');
    state.merges.put(merge, true);
  }
  for (const name of ['row', 'column'] as const) {
    if (!validateFreeze(state, name, [], true).ok) root.fail(`${name}s.frozen`, 'cuts through a merge.');
  }
  for (const reader of root.children('values')) {
    const { row, column } = readPosition(reader, state);
    const contents = reader.list('down', CONTENT);
    if (row + contents.length > state.row.count) reader.fail('down', 'runs past the last row.');
    contents.forEach((content, at) => {
      const anchor = state.anchorOf(row + at, column);
      if (anchor.row !== row + at || anchor.column !== column) reader.fail(`down[${at}]`, 'lies under a merge.');
      const key = state.keyOf(row + at, column);
      if (state.contents.get(key) !== undefined) reader.fail(`down[${at}]`, 'is the second value for its cell.');
      if (content !== '') state.contents.put(key, typeof content === 'object' ? { ...content } : content);
    });
  }
  for (const reader of root.children('cells')) {
    const { row, column } = readPosition(reader, state);
    state.settings.put(state.keyOf(row, column), mergeSettings(undefined, readSettings(reader, types)));
  }
}

function readArrangement(root: DocumentReader, state: SheetState): void {
  const [description, isRow] = indexIn(state.row);
  const isFilterRow = (value: unknown): value is number | 'header' => value === 'header' || isRow(value);
  state.filterRow.value = root.optional('filterRow', [`"header" or ${description}`, isFilterRow]) ?? null;
  for (const reader of root.children('filters')) {
    const values = reader.list('values', VALUE);
    const hidden = new Uint32Array(new Set(reader.list('rows', indexIn(state.row)))).sort();
    const filter = { values, rows: new RowList(hidden, state.row.ids.value) };
    state.filters.put(reader.required('column', indexIn(state.column)), filter);
  }
  if (!root.keys.includes('sort')) return;
  const sort = root.child('sort');
  const rows = sort.list('rows', indexIn(state.row));
  if (new Set(rows).size < rows.length) sort.fail('rows', 'names a row twice.');
  const columnId = sort.optional('column', indexIn(state.column));
  const by =
    columnId === undefined
      ? undefined
      : { columnId, direction: sort.required('direction', stringAmong(['asc', 'desc'])) };
  state.sorting.value = { by, rows: new RowList(new Uint32Array(rows), state.row.ids.value) };
}

function refuseText(cause: unknown): never {
  throw new SheetDocumentError('', `is not valid JSON: ${causeMessageOf(cause)}`, { cause });
}

/**
 * Creates a sheet from the result of `toJSON`, as an object or as JSON text. Throws a `SheetDocumentError` if the
 * document is damaged or is of a newer version.
 */
export function sheetFromJSON(json: unknown, options: SheetFromJSONOptions = {}): Sheet {
  const root = new DocumentReader(parseStored(json, refuseText));
  root.required('format', [`"${FORMAT}"`, (format): format is string => format === FORMAT]);
  const version = root.required('version', integerBetween(1, Number.MAX_SAFE_INTEGER));
  if (version > VERSION) {
    root.fail('', `is of version ${version}, newer than version ${VERSION}. Update Rolltop to open it.`);
  }

  const rows = root.child('rows');
  const columns = root.child('columns');
  const sheet = createSheet({
    rowCount: rows.required('count', integerBetween(0, sheetLimits.rows)),
    columnCount: columns.required('count', integerBetween(0, sheetLimits.columns)),
    locale: root.withErrorPath('locale', () => checkLocale(root.optional('locale', TEXT))),
    locked: root.required('locked', FLAG),
    canGrow: root.required('canGrow', FLAG),
    rowHeight: options.rowHeight,
    messages: options.messages,
  });
  const state = stateOf(sheet);
  const types = readTypes(root.child('types'), options.types ?? {});
  readAxis(rows, state.row, types);
  readAxis(columns, state.column, types);
  readCells(root, state, types);
  readArrangement(root, state);
  return sheet;
}
