import type { CellType } from '../cells/cell-type.js';
import type { CellContent } from '../cells/content.js';
import { forEachInRange, fullRangeOf } from '../cells/filled.js';
import { type CellSettings, mergeSettings } from '../cells/settings.js';
import { filterRowOf } from '../commands/body-rows.js';
import type { CellPosition } from '../ranges.js';
import type { SheetState } from '../state.js';
import type { SheetAxis } from '../storage/axis.js';
import {
  FORMAT,
  type SheetDocument,
  type StoredCellSettings,
  type StoredSheetAxis,
  type StoredCellType,
  VERSION,
} from './document.js';

type SerializeSettings = <Settings extends CellSettings>(settings: Settings) => StoredCellSettings<Settings>;

/** Drops the `undefined` fields, so that a document is unchanged by a round trip through JSON. */
const defined = <Fields extends object>(fields: Fields): Fields => mergeSettings(undefined, fields) ?? fields;

const inReadingOrder = (a: CellPosition, b: CellPosition): number => a.row - b.row || a.column - b.column;

function describeType({ kind, choices, options }: CellType): StoredCellType {
  const { name, align, rules } = options;
  const hasPlainRules = [rules ?? ''].flat().every((rule) => typeof rule === 'string');
  if (kind === 'custom' || typeof choices === 'function' || !hasPlainRules) return { kind: 'app' };
  const format = 'format' in options ? options.format : undefined;
  // The cast is safe: the rules were just checked to be strings, and a built-in type's format is plain data.
  return structuredClone(defined({ kind, name, align, rules, format, choices })) as StoredCellType;
}

function writeAxis(axis: SheetAxis, serialize: SerializeSettings): StoredSheetAxis {
  const lines = axis.indexesOf(new Set([...axis.settings.keys(), ...axis.sizes.keys()])).map((index) => {
    const id = axis.idAt(index);
    return defined({ index, size: axis.sizes.get(id), ...serialize(axis.settings.get(id) ?? {}) });
  });
  return defined({
    count: axis.count,
    size: axis.defaultSize,
    levelSize: axis.levelSize.value,
    lines,
    hidden: axis.indexesOf(axis.hidden.keys()),
    frozen: axis.indexesOf(axis.frozen.keys()),
    groups: axis.groups.value.map((group) => ({ ...group })),
  });
}

function writeValues(state: SheetState): SheetDocument['values'] {
  const stretches: (CellPosition & { down: CellContent[] })[] = [];
  for (const column of state.column.indexesOf(state.contents.columnIds())) {
    const rows: number[] = [];
    state.contents.each(state.column.idAt(column), (_, rowId) => rows.push(state.row.indexOf(rowId)));
    let next = -1;
    for (const row of Uint32Array.from(rows).sort()) {
      const content = state.contentAt(row, column)!;
      if (row !== next) stretches.push({ row, column, down: [] });
      stretches.at(-1)!.down.push(typeof content === 'object' ? { ...content } : content);
      next = row + 1;
    }
  }
  return stretches;
}

function writeSort(state: SheetState): SheetDocument['sort'] {
  const { sorting, column } = state;
  if (!sorting.value) return undefined;
  const { by } = sorting.value;
  const rows = Array.from(state.sortedRows());
  const index = by ? column.indexOf(by.columnId) : -1;
  return by && index >= 0 ? { rows, column: index, direction: by.direction } : { rows };
}

export function writeDocument(state: SheetState): SheetDocument {
  const keys = new Map<CellType, string>();
  const types = new Map<string, StoredCellType>();
  function keyOf(type: CellType): string {
    const stored = describeType(type);
    const isFree = (key: string): boolean =>
      !types.has(key) || (stored.kind !== 'app' && JSON.stringify(types.get(key)) === JSON.stringify(stored));
    let key = type.name;
    for (let count = 2; !isFree(key); count++) key = `${type.name}#${count}`;
    types.set(key, stored);
    keys.set(type, key);
    return key;
  }
  const serialize: SerializeSettings = ({ type, ...rest }) =>
    type ? { ...rest, type: keys.get(type) ?? keyOf(type) } : rest;

  const columns = writeAxis(state.column, serialize);
  const rows = writeAxis(state.row, serialize);
  const own: (CellPosition & CellSettings)[] = [];
  forEachInRange(state, state.settings, fullRangeOf(state), (settings, row, column) =>
    own.push({ row, column, ...settings }),
  );
  const cells = own.sort(inReadingOrder).map(serialize);
  return defined({
    format: FORMAT,
    version: VERSION,
    locale: state.language.own.locale,
    locked: state.locked,
    canGrow: state.canGrow,
    types: Object.fromEntries(types),
    rows,
    columns,
    values: writeValues(state),
    cells,
    merges: Array.from(state.merges.all, (merge) => ({ ...merge })).sort(inReadingOrder),
    sort: writeSort(state),
    filterRow: filterRowOf(state) ?? undefined,
    filters: state.column.indexesOf(state.filters.keys()).map((column) => {
      const { values, rows } = state.filters.get(state.column.idAt(column))!;
      return { column, values: [...values], rows: Array.from(rows.indexesIn(state.row.ids.value)) };
    }),
  });
}
