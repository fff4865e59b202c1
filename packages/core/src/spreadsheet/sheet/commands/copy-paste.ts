import { type PastedCell, readClipboard } from '../../../collections/clipboard/read-clipboard.js';
import {
  type ClipboardContent,
  type ClipboardSpan,
  writeClipboard,
} from '../../../collections/clipboard/write-clipboard.js';
import { valueOf } from '../cells/content.js';
import { sheetLimits } from '../limits.js';
import { DONE, refuse, type SheetOutcome } from '../outcomes.js';
import {
  areaOf,
  type CellRange,
  countUpTo,
  indexesOf,
  joinSpans,
  lastOf,
  sameRange,
  spanOf,
  union,
} from '../ranges.js';
import type { SheetState } from '../state.js';
import { lastUsedCell } from '../view/navigation.js';
import { spansAll } from '../view/selection.js';
import { inputAt, refuseIfTooLarge } from './fill.js';
import { insertLines, refuseGrowth } from './lines.js';
import { UnitChanges } from './unit-changes.js';
import { writeCells } from './write-cells.js';

/** The outcome of `sheet.copy`. */
export interface CopyResult extends SheetOutcome {
  /** The text and HTML for the clipboard, unless the copy was refused. */
  readonly content?: ClipboardContent;
}

/** The outcome of `sheet.paste`. */
export interface PasteResult extends SheetOutcome {
  /** The range of the view that a block of cells was pasted into. */
  readonly range?: CellRange;
  /** A message for the user if a number now shows with a different unit than it was copied with. */
  readonly notice?: string;
}

/** Above this many cells, a copy of whole rows or columns stops at the last used cell. */
const TRIMMED_FROM = 10_000;

/** The view indexes of the rows and columns that a copy of `ranges` takes. */
export function linesToCopy(state: SheetState, ranges: readonly CellRange[]): { rows: number[]; columns: number[] } {
  const { view } = state;
  const last = { row: Infinity, column: Infinity };
  if (ranges.reduce((sum, range) => sum + areaOf(range), 0) > TRIMMED_FROM) {
    const bounds = ranges.reduce(union);
    const used = lastUsedCell(state);
    const shownMerges = ranges.flatMap((range) => view.parts.touching(range));
    for (const name of ['row', 'column'] as const) {
      if (!spansAll(view, bounds, name)) continue;
      // At least two rows or columns are kept, because a paste would repeat a single one.
      last[name] = shownMerges.reduce((most, merge) => Math.max(most, lastOf(merge, name)), Math.max(used[name], 1));
    }
  }
  const lines = (name: 'row' | 'column'): number[] =>
    joinSpans(ranges.map((range) => spanOf(range, name))).flatMap(([start, count]) =>
      indexesOf([start, Math.max(Math.min(count, last[name] + 1 - start), 0)]),
    );
  return { rows: lines('row'), columns: lines('column') };
}

/** Copies ranges of the view. Several ranges must share their rows or their columns, and are joined into one block. */
export function copy(state: SheetState, ranges: readonly CellRange[]): CopyResult {
  const aligned = (name: 'row' | 'column'): boolean =>
    ranges.every((range) => range[name] === ranges[0]![name] && lastOf(range, name) === lastOf(ranges[0]!, name));
  if (ranges.length === 0) return DONE;
  if (!aligned('row') && !aligned('column')) return refuse(state, 'sheet.scattered');
  const { rows, columns } = linesToCopy(state, ranges);
  const tooMany = refuseIfTooLarge(state, rows.length * columns.length);
  if (tooMany) return tooMany;

  const inputs = rows.map((row) => columns.map((column) => inputAt(state, { row, column })));
  const spans: ClipboardSpan[] = [];
  for (const shownMerge of new Set(ranges.flatMap((range) => state.view.parts.touching(range)))) {
    const row = countUpTo(rows, shownMerge.row - 1);
    const column = countUpTo(columns, shownMerge.column - 1);
    const rowCount = countUpTo(rows, lastOf(shownMerge, 'row')) - row;
    const columnCount = countUpTo(columns, lastOf(shownMerge, 'column')) - column;
    if (rowCount * columnCount < 2) continue;
    const first = inputs[row]![column]!;
    for (const line of inputs.slice(row, row + rowCount)) {
      line.fill({ text: '', value: null }, column, column + columnCount);
    }
    inputs[row]![column] = first;
    spans.push({ row, column, rowCount, columnCount });
  }
  const texts = inputs.map((line) => line.map(({ text }) => text));
  function isLabel(down: number, along: number): boolean {
    const { row, column } = state.view.modelCellAt({ row: rows[down]!, column: columns[along]! });
    return state.settingsAt(row, column).type?.kind === 'list';
  }
  // A list cell shows a label, and the clipboard carries the value behind that label.
  const values = inputs.map((line, down) =>
    line.map(({ value, text }, along) =>
      value !== null && value !== text && isLabel(down, along) ? { behind: value } : value,
    ),
  );
  return { ...DONE, content: writeClipboard(texts, spans, values) };
}

/** Writes one input to every cell in ranges of the view. */
export function fillWith(state: SheetState, ranges: readonly CellRange[], input: PastedCell): PasteResult {
  const { view } = state;
  const units = new UnitChanges(state);
  const cells = ranges.reduce((sum, range) => sum + areaOf(range), 0);
  const result =
    refuseIfTooLarge(state, cells) ??
    writeCells(state, 'paste', (write) => {
      for (const range of ranges) {
        for (let row = range.row; row < range.row + range.rowCount; row++) {
          for (let column = range.column; column < range.column + range.columnCount; column++) {
            const shownMerge = view.parts.at(row, column);
            if (
              shownMerge &&
              (row !== Math.max(shownMerge.row, range.row) || column !== Math.max(shownMerge.column, range.column))
            ) {
              continue;
            }
            const cell = view.modelCellAt({ row, column });
            write(cell.row, cell.column, input);
            units.check(cell.row, cell.column, input);
          }
        }
      }
    });
  return units.addTo(result);
}

function pasteBlock(
  state: SheetState,
  block: readonly (readonly PastedCell[])[],
  width: number,
  range: CellRange,
): PasteResult {
  const rows = Math.max(range.row + range.rowCount - state.view.row.length, 0);
  const columns = Math.max(range.column + range.columnCount - state.view.column.length, 0);
  const fits = state.row.count + rows <= state.row.limit && state.column.count + columns <= state.column.limit;
  if (rows + columns > 0 && !(state.canGrow && fits)) return refuseGrowth(state, rows, columns);

  const units = new UnitChanges(state);
  const result = writeCells(state, 'paste', (write, reject) => {
    insertLines(state, 'row', state.row.count, rows);
    insertLines(state, 'column', state.column.count, columns);
    const { view } = state;
    for (let down = 0; down < range.rowCount; down++) {
      const line = block[down % block.length]!;
      // A short row of the block leaves the last cells of the range untouched.
      const columnsToWrite = range.columnCount - width + line.length;
      for (let along = 0; along < columnsToWrite; along++) {
        const input = line[along % width];
        if (!input) continue;
        const position = { row: range.row + down, column: range.column + along };
        const shownMerge = view.parts.at(position.row, position.column);
        const { row, column } = view.modelCellAt(position);
        if (!shownMerge || (shownMerge.row === position.row && shownMerge.column === position.column)) {
          write(row, column, input);
          units.check(row, column, input);
        } else if (input.text !== '' && (input.value ?? input.text) !== valueOf(state.contentAt(row, column))) {
          reject(view.row.at(position.row), view.column.at(position.column), 'sheet.covered');
        }
      }
    }
  });
  return { ...units.addTo(result), range };
}

/**
 * Pastes into ranges of the view. A single value fills every range. A block goes to the last range, and is repeated if
 * that range is a whole multiple of its size.
 */
export function paste(
  state: SheetState,
  ranges: readonly CellRange[],
  content: Partial<ClipboardContent>,
): PasteResult {
  if (state.locked) return refuse(state, 'sheet.locked');
  const block = readClipboard(content, sheetLimits);
  if (block === 'too-long') return refuse(state, 'sheet.tooLong', { limit: sheetLimits.pasteLength });
  if (block === 'too-many') return refuse(state, 'sheet.tooMany', { limit: sheetLimits.pasteCells });
  const width = block.reduce((widest, line) => Math.max(widest, line.length), 0);
  const target = ranges.at(-1);
  if (width === 0 || !target) return DONE;
  if (block.length * width === 1 && !state.view.isEmpty) return fillWith(state, ranges, block[0]![0]!);

  const isOneCell = sameRange(target, state.view.boxAt(target));
  const repeats = !isOneCell && target.rowCount % block.length === 0 && target.columnCount % width === 0;
  // Selecting whole rows or columns says where a block goes, and does not ask for it to be repeated to the sheet's end.
  const coversWholeLines = target.rowCount === state.view.row.length || target.columnCount === state.view.column.length;
  if (repeats && !coversWholeLines && areaOf(target) > block.length * width) {
    return refuseIfTooLarge(state, areaOf(target)) ?? pasteBlock(state, block, width, target);
  }
  // `readClipboard` has already checked the number of cells. A short row leaves the cells beyond its end untouched.
  return pasteBlock(state, block, width, { ...target, rowCount: block.length, columnCount: width });
}
