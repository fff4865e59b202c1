import { isCellValue } from './cells/cell-type.js';
import type { CellContent } from './cells/content.js';
import { convertInput } from './cells/convert.js';
import { checkSize, configureLine } from './commands/configure.js';
import { indexesOf } from './ranges.js';
import { wrapState } from './sheet-model.js';
import type { Sheet, SheetOptions } from './sheet.js';
import { SheetState } from './state.js';

function load(state: SheetState, values: NonNullable<SheetOptions['values']>, width: number): void {
  const context = state.language.current;
  let rows = indexesOf([0, values.length]);
  for (let column = 0; column < width; column++) {
    // Rows that have ended are dropped, so that one very wide row does not cause a pass over all rows per column.
    rows = rows.filter((row) => column < (values[row]?.length ?? 0));
    const contents = rows.map((row): CellContent | undefined => {
      const value = values[row]![column] ?? '';
      if (value === '') return undefined;
      if (!isCellValue(value)) {
        throw new TypeError(`Rolltop: values[${row}][${column}] is no string, finite number, boolean or null.`);
      }
      const content = convertInput({ value }, state.settingsAt(row, column).type, context);
      return typeof content === 'function' ? value : content;
    });
    state.contents.load(column, contents, (index) => rows[index]!);
  }
}

/** Makes the model of a spreadsheet. It needs no React and no DOM. */
export function createSheet(options: SheetOptions = {}): Sheet {
  const { values = [], rows = [], columns = [], rowHeight } = options;
  const width = values.reduce((widest, cells) => Math.max(widest, cells.length), 0);
  const needed = { row: Math.max(values.length, rows.length), column: Math.max(width, columns.length) };
  const { rowCount = Math.max(needed.row, 100), columnCount = Math.max(needed.column, 15) } = options;
  const state = new SheetState({ row: rowCount, column: columnCount }, options);
  for (const name of ['row', 'column'] as const) {
    if (needed[name] <= state[name].count) continue;
    throw new RangeError(`Rolltop: ${name}Count is ${state[name].count}, and the other options need ${needed[name]}.`);
  }

  if (typeof rowHeight !== 'function') state.row.defaultSize = checkSize(rowHeight, 'rowHeight');
  else state.row.sizeByIndex = (row) => checkSize(rowHeight(row), `the rowHeight of row ${row}`);
  state.column.defaultSize = checkSize(options.columnWidth, 'columnWidth');
  state.change('settings', () => {
    rows.forEach((settings, row) => {
      if (settings) configureLine(state, 'row', row, settings);
    });
    columns.forEach((settings, column) => {
      if (settings) configureLine(state, 'column', column, settings);
    });
  });
  state.history.clear();
  load(state, values, width);
  state.locked = options.locked ?? false;
  state.canGrow = options.canGrow ?? true;
  return wrapState(state);
}
