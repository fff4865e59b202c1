import type { CellType } from '../cells/cell-type.js';
import type { Content } from '../cells/content.js';
import { eachIn, wholeOf } from '../cells/filled.js';
import { type CellSettings, revise } from '../cells/settings.js';
import { filterRowOf } from '../commands/body-rows.js';
import type { CellPosition } from '../ranges.js';
import type { SheetState } from '../state.js';
import type { Axis } from '../storage/axis.js';
import { FORMAT, type SheetDocument, type Stored, type StoredAxis, type StoredType, VERSION } from './document.js';

type Store = <Settings extends CellSettings>(settings: Settings) => Stored<Settings>;

/** `fields` less those that are `undefined`, so that a document equals its own trip through JSON. */
const defined = <Fields extends object>(fields: Fields): Fields => revise(undefined, fields) ?? fields;

const inReadingOrder = (a: CellPosition, b: CellPosition): number => a.row - b.row || a.column - b.column;

function describeType({ kind, choices, options }: CellType): StoredType {
  const { name, align, rules } = options;
  const hasPlainRules = [rules ?? ''].flat().every((rule) => typeof rule === 'string');
  if (kind === 'custom' || typeof choices === 'function' || !hasPlainRules) return { kind: 'app' };
  const format = 'format' in options ? options.format : undefined;
  // The rules have just been found to be strings, and a built-in type's format is plain options.
  return structuredClone(defined({ kind, name, align, rules, format, choices })) as StoredType;
}

function writeAxis(axis: Axis, store: Store): StoredAxis {
  const lines = axis.indexesOf(new Set([...axis.settings.keys(), ...axis.sizes.keys()])).map((index) => {
    const id = axis.idAt(index);
    return defined({ index, size: axis.sizes.get(id), ...store(axis.settings.get(id) ?? {}) });
  });
  return defined({
    count: axis.count,
    size: axis.usualSize,
    levelSize: axis.levelSize.value,
    lines,
    hidden: axis.indexesOf(axis.hidden.keys()),
    frozen: axis.indexesOf(axis.frozen.keys()),
    groups: axis.groups.value.map((group) => ({ ...group })),
  });
}

function writeValues(state: SheetState): SheetDocument['values'] {
  const stretches: (CellPosition & { down: Content[] })[] = [];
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
  const types = new Map<string, StoredType>();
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
  const store: Store = ({ type, ...rest }) => (type ? { ...rest, type: keys.get(type) ?? keyOf(type) } : rest);

  const columns = writeAxis(state.column, store);
  const rows = writeAxis(state.row, store);
  const own: (CellPosition & CellSettings)[] = [];
  eachIn(state, state.settings, wholeOf(state), (settings, row, column) => own.push({ row, column, ...settings }));
  const cells = own.sort(inReadingOrder).map(store);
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
