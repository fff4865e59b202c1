import { valueOf, formatContent } from '../cells/content.js';
import { convertInput } from '../cells/convert.js';
import { forEachInRange, fullRangeOf } from '../cells/filled.js';
import { type CellSettings, type LineSettings, mergeSettings } from '../cells/settings.js';
import { type AxisName, type CellRange, cellRange, withSpan } from '../ranges.js';
import type { SheetState } from '../state.js';

/** Converts the values in a range to their cells' current types. A value that does not fit is left unchanged. */
function retype(state: SheetState, range: CellRange): void {
  const context = state.language.current;
  forEachInRange(state, state.contents, range, (content, row, column) => {
    const { type } = state.settingsAt(row, column);
    if (!type) return;
    const next = convertInput(
      { value: valueOf(content), text: formatContent(content, undefined, context) },
      type,
      context,
    );
    if (next !== undefined && typeof next !== 'function') {
      state.history.write(state.contents, state.keyOf(row, column), next);
    }
  });
}

export function checkSize(size: number | undefined, option: string): number | undefined {
  if (size === undefined || (typeof size === 'number' && size >= 1 && size <= 10_000)) return size;
  throw new RangeError(`Rolltop: ${option} is ${size}. Give a number of pixels from 1 to 10000.`);
}

export function configureCell(state: SheetState, row: number, column: number, changes: CellSettings): void {
  const key = state.keyOf(row, column);
  state.change('settings', () => {
    state.history.write(state.settings, key, mergeSettings(state.settings.get(key), changes));
    if (changes.type) retype(state, cellRange({ row, column }));
  });
}

export function configureLine(
  state: SheetState,
  name: AxisName,
  index: number,
  given: LineSettings & { readonly height?: number; readonly width?: number },
): void {
  const { height, width, ...changes } = given;
  const axis = state[name];
  const id = axis.idAt(index);
  const option = name === 'row' ? 'height' : 'width';
  const hasSettings = Object.keys(changes).length > 0;
  state.change(hasSettings ? 'settings' : 'resize', () => {
    if (option in given) state.history.write(axis.sizes, id, checkSize(given[option], option));
    if (hasSettings) state.history.write(axis.settings, id, mergeSettings(axis.settings.get(id), changes));
    if (changes.type) retype(state, withSpan(fullRangeOf(state), name, [index, 1]));
  });
}

/** Resizes rows or columns, skipping those that are not resizable. A size of `undefined` restores the default size. */
export function resizeLines(
  state: SheetState,
  name: AxisName,
  sizes: Iterable<readonly [index: number, size: number | undefined]>,
): void {
  const axis = state[name];
  state.change('resize', () => {
    for (const [index, size] of sizes) {
      if (axis.isResizable(index)) state.history.write(axis.sizes, axis.idAt(index), size);
    }
  });
}

/** Gives every row `height`, or else its initial height. A row that cannot be resized keeps `heightOf(row)`. */
export function levelRows(state: SheetState, height: number | undefined, heightOf: (row: number) => number): void {
  const { row: axis, history } = state;
  state.change('resize', () => {
    const fixed = axis.indexesOf(axis.settings.keys()).filter((row) => !axis.isResizable(row));
    if (height !== undefined) for (const row of fixed) history.write(axis.sizes, axis.idAt(row), heightOf(row));
    const sized = axis.indexesOf(axis.sizes.keys());
    resizeLines(
      state,
      'row',
      sized.map((row) => [row, undefined]),
    );
    history.write(axis.levelSize, null, height);
  });
}

export function setHidden(state: SheetState, name: AxisName, indexes: Iterable<number>, hidden: boolean): void {
  const axis = state[name];
  state.change('hide', () => {
    for (const index of indexes) state.history.write(axis.hidden, axis.idAt(index), hidden || undefined);
  });
}

/** Adds or changes the group of exactly these lines, or with `undefined` removes it. */
export function setGroup(state: SheetState, name: AxisName, start: number, count: number, folded?: boolean): void {
  const axis = state[name];
  if (count < 1) throw new RangeError(`Rolltop: a group of ${count} ${name}s is empty. Give a count of at least 1.`);
  for (const index of [start, start + count - 1]) axis.check(index);
  const old = axis.groups.value.find((group) => group.start === start && group.count === count);
  if (old?.folded === folded) return;
  const groups = axis.groups.value.filter((group) => group !== old);
  if (folded !== undefined) groups.push({ start, count, folded });
  groups.sort((a, b) => a.start - b.start || b.count - a.count);
  state.change('group', () => state.history.write(axis.groups, null, groups));
}
