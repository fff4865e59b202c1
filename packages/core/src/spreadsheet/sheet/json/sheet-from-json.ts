import type { Messages } from '@rolltop/validation';
import { checkLocale } from '@rolltop/validation/internal';
import { type Expectation, FLAG, NUMBER, oneOf, TEXT, whole } from '../../../base/stored-json/expectations.js';
import { parseStored } from '../../../base/stored-json/parse-stored.js';
import { reasonOf } from '../../../base/stored-json/reason-of.js';
import { type CellType, type CellValue, isCellValue } from '../cells/cell-type.js';
import type { Content } from '../cells/content.js';
import { revise } from '../cells/settings.js';
import { checkSize } from '../commands/configure.js';
import { judgeFreeze } from '../commands/freezing.js';
import { createSheet } from '../create-sheet.js';
import { sheetLimits } from '../limits.js';
import type { CellPosition } from '../ranges.js';
import { stateOf } from '../sheet-model.js';
import type { Sheet, SheetOptions } from '../sheet.js';
import type { SheetState } from '../state.js';
import type { Axis } from '../storage/axis.js';
import { RowList } from '../storage/row-list.js';
import { Part, SheetDocumentError } from './document-reader.js';
import { FORMAT, VERSION } from './document.js';
import { readSettings, readTypes, type TypesByKey } from './read-types.js';

/** The parts of a sheet that are code, and so are not in its document. */
export interface SheetFromJSONOptions {
  /** The app's own types, and those with rules or choices in code, by name. @defaultValue none */
  readonly types?: Readonly<Record<string, CellType>>;
  /** The function that gave the rows their heights. @defaultValue none */
  readonly rowHeight?: Exclude<SheetOptions['rowHeight'], number>;
  /** The app's catalog. @defaultValue none */
  readonly messages?: Messages;
}

const VALUE: Expectation<CellValue> = ['a string, a number, a boolean or null', isCellValue];
const CONTENT: Expectation<Content> = [
  'a string, a number, a boolean, or a value with its input and locale',
  (content): content is Content => {
    if (typeof content !== 'object') return isCellValue(content);
    const { value, input, locale } = Object(content);
    return value !== null && isCellValue(value) && typeof input === 'string' && typeof locale === 'string';
  },
];

const indexIn = (axis: Axis): Expectation<number> => whole(0, axis.count - 1);

function readPosition(part: Part, { row, column }: SheetState): CellPosition {
  return { row: part.required('row', indexIn(row)), column: part.required('column', indexIn(column)) };
}

// In a new sheet, each line's id is its index.
function readAxis(part: Part, axis: Axis, types: TypesByKey): void {
  const sizeIn = (owner: Part, key: string): number | undefined =>
    owner.blame(key, () => checkSize(owner.optional(key, NUMBER), 'it'));
  axis.usualSize = sizeIn(part, 'size');
  axis.levelSize.value = sizeIn(part, 'levelSize');
  for (const line of part.parts('lines')) {
    const index = line.required('index', indexIn(axis));
    const own = { header: line.optional('header', TEXT), resizable: line.optional('resizable', FLAG) };
    axis.settings.put(index, revise(undefined, { ...readSettings(line, types), ...own }));
    axis.sizes.put(index, sizeIn(line, 'size'));
  }
  for (const list of ['hidden', 'frozen'] as const) {
    for (const index of part.list(list, indexIn(axis))) axis[list].put(index, true);
  }
  if (axis.frozen.size > sheetLimits.frozen) part.fail('frozen', `has more than ${sheetLimits.frozen} entries.`);
  axis.groups.value = part.parts('groups').map((group) => {
    const start = group.required('start', indexIn(axis));
    return {
      start,
      count: group.required('count', whole(1, axis.count - start)),
      folded: group.required('folded', FLAG),
    };
  });
}

function readCells(root: Part, state: SheetState, types: TypesByKey): void {
  for (const part of root.parts('merges')) {
    const { row, column } = readPosition(part, state);
    const rowCount = part.required('rowCount', whole(1, state.row.count - row));
    const columnCount = part.required('columnCount', whole(1, state.column.count - column));
    const merge = Object.freeze({ row, column, rowCount, columnCount });
    if (state.merges.touching(merge).length > 0) part.fail('', 'overlaps another merge.');
    state.merges.put(merge, true);
  }
  for (const name of ['row', 'column'] as const) {
    if (!judgeFreeze(state, name, [], true).ok) root.fail(`${name}s.frozen`, 'cuts through a merge.');
  }
  for (const part of root.parts('values')) {
    const { row, column } = readPosition(part, state);
    const contents = part.list('down', CONTENT);
    if (row + contents.length > state.row.count) part.fail('down', 'runs past the last row.');
    contents.forEach((content, at) => {
      const anchor = state.anchorOf(row + at, column);
      if (anchor.row !== row + at || anchor.column !== column) part.fail(`down[${at}]`, 'lies under a merge.');
      const key = state.keyOf(row + at, column);
      if (state.contents.get(key) !== undefined) part.fail(`down[${at}]`, 'is the second value for its cell.');
      if (content !== '') state.contents.put(key, typeof content === 'object' ? { ...content } : content);
    });
  }
  for (const part of root.parts('cells')) {
    const { row, column } = readPosition(part, state);
    state.settings.put(state.keyOf(row, column), revise(undefined, readSettings(part, types)));
  }
}

function readArrangement(root: Part, state: SheetState): void {
  const [words, isRow] = indexIn(state.row);
  const isFilterRow = (value: unknown): value is number | 'header' => value === 'header' || isRow(value);
  state.filterRow.value = root.optional('filterRow', [`"header" or ${words}`, isFilterRow]) ?? null;
  for (const part of root.parts('filters')) {
    const values = part.list('values', VALUE);
    const hidden = new Uint32Array(new Set(part.list('rows', indexIn(state.row)))).sort();
    const filter = { values, rows: new RowList(hidden, state.row.ids.value) };
    state.filters.put(part.required('column', indexIn(state.column)), filter);
  }
  if (!root.keys.includes('sort')) return;
  const sort = root.part('sort');
  const rows = sort.list('rows', indexIn(state.row));
  if (new Set(rows).size < rows.length) sort.fail('rows', 'names a row twice.');
  const columnId = sort.optional('column', indexIn(state.column));
  const by =
    columnId === undefined ? undefined : { columnId, direction: sort.required('direction', oneOf(['asc', 'desc'])) };
  state.sorting.value = { by, rows: new RowList(new Uint32Array(rows), state.row.ids.value) };
}

function refuseText(cause: unknown): never {
  throw new SheetDocumentError('', `is not valid JSON: ${reasonOf(cause)}`, { cause });
}

/** Makes a sheet of what `toJSON` gave, or of its text. It throws a `SheetDocumentError` if that is damaged or newer. */
export function sheetFromJSON(json: unknown, options: SheetFromJSONOptions = {}): Sheet {
  const root = new Part(parseStored(json, refuseText));
  root.required('format', [`"${FORMAT}"`, (format): format is string => format === FORMAT]);
  const version = root.required('version', whole(1, Number.MAX_SAFE_INTEGER));
  if (version > VERSION) {
    root.fail('', `is of version ${version}, newer than version ${VERSION}. Update Rolltop to open it.`);
  }

  const rows = root.part('rows');
  const columns = root.part('columns');
  const sheet = createSheet({
    rowCount: rows.required('count', whole(0, sheetLimits.rows)),
    columnCount: columns.required('count', whole(0, sheetLimits.columns)),
    locale: root.blame('locale', () => checkLocale(root.optional('locale', TEXT))),
    locked: root.required('locked', FLAG),
    canGrow: root.required('canGrow', FLAG),
    rowHeight: options.rowHeight,
    messages: options.messages,
  });
  const state = stateOf(sheet);
  const types = readTypes(root.part('types'), options.types ?? {});
  readAxis(rows, state.row, types);
  readAxis(columns, state.column, types);
  readCells(root, state, types);
  readArrangement(root, state);
  return sheet;
}
