import {
  across,
  areaOf,
  type AxisName,
  deleteLines,
  insertLines,
  judgeFreeze,
  lastOf,
  sameRange,
  setFrozen,
  setHidden,
  sheetLimits,
  spanOf,
  spansAll,
  unmerge,
} from '@rolltop/core/internal/spreadsheet';
import type { MenuActionEntry, MenuEntry } from '../../../popups/menu/entries.js';
import { columnName } from '../drawing/headers.js';
import { pickersOf } from '../drawing/pickers.js';
import { clearFilters, hiddenFilterColumns } from '../hidden-filters.js';
import type { SpreadsheetMessage } from '../messages.js';
import { clearSelection, seedOf } from './actions.js';
import { runClipboardCommand } from './clipboard.js';
import { type Controls, selectedLines, selectedSpans } from './controls.js';
import { mergeRanges } from './merge-selection.js';

const SEPARATOR: MenuEntry = { type: 'separator' };

/** An entry's id is its message's key, less `spreadsheet.`. */
function entryMaker({
  translate,
}: Controls): (key: SpreadsheetMessage, onAction: () => unknown, more?: Partial<MenuActionEntry>) => MenuEntry {
  return (key, onAction, more) => ({ id: key.replace('spreadsheet.', ''), label: translate(key), onAction, ...more });
}

function showEntry(controls: Controls, name: AxisName): MenuEntry {
  const { state, view, selection } = controls;
  const axis = state[name];
  function show(): void {
    const hidden = axis.indexesOf(axis.hidden.keys());
    const spans = view.isEmpty ? [] : selectedSpans(controls, selection, name);
    const first = spans[0]?.[0] ?? 0;
    const last = spans.reduce((_, [start, count]) => start + count, 0);
    const within = hidden.filter((index) => index > first && index < last);
    setHidden(state, name, within.length > 0 ? within : hidden, false);
  }
  return entryMaker(controls)(`spreadsheet.${name}.show`, show, { hidden: axis.hidden.size === 0 });
}

function freezeEntries(controls: Controls, name: AxisName): MenuEntry[] {
  const { state, selection, options, tell } = controls;
  const isFreezable = (name === 'row' ? options.freezableRows : options.freezableColumns) ?? options.freezable;
  if (isFreezable === false) return [];
  const count = selection.ranges.reduce((sum, range) => sum + spanOf(range, name)[1], 0);
  const lines = count > sheetLimits.frozen ? [] : selectedLines(controls, selection, name);
  const freezes = lines.length === 0 || !lines.every((index) => state[name].frozen.has(state[name].idAt(index)));
  const disabled = lines.length === 0 || !judgeFreeze(state, name, lines, freezes).ok;
  const key = `spreadsheet.${name}.${freezes ? 'freeze' : 'unfreeze'}` as const;
  return [entryMaker(controls)(key, () => tell(setFrozen(state, name, lines, freezes)), { disabled })];
}

function lineEntries(controls: Controls, name: AxisName): MenuEntry[] {
  const { state, view, selection, sizing, tell } = controls;
  const entry = entryMaker(controls);
  const range = selection.ranges.at(-1)!;
  const disabled = state.locked;
  const insertAt = (place: number) => () =>
    tell(
      insertLines(
        state,
        name,
        place < view[name].length ? view[name].at(place) : state[name].count,
        spanOf(range, name)[1],
      ),
    );
  return [
    entry(`spreadsheet.${name}.before`, insertAt(range[name]), { disabled }),
    entry(`spreadsheet.${name}.after`, insertAt(lastOf(range, name) + 1), { disabled }),
    entry(
      `spreadsheet.${name}.delete`,
      () => tell(deleteLines(state, name, selectedSpans(controls, selection, name))),
      { disabled },
    ),
    SEPARATOR,
    entry(`spreadsheet.${name}.hide`, () => setHidden(state, name, selectedLines(controls, selection, name), true)),
    showEntry(controls, name),
    ...freezeEntries(controls, name),
    entry('spreadsheet.fit', () => sizing.fit(name, selectedLines(controls, selection, name))),
  ];
}

function cellEntries(controls: Controls): MenuEntry[] {
  const { sheet, state, view, selection, tell } = controls;
  const entry = entryMaker(controls);
  const { ranges } = selection;
  const disabled = state.locked;
  const merges = [...new Set(ranges.flatMap((range) => view.parts.touching(range)).map(({ merge }) => merge))];
  const apart = ranges.filter((range) => areaOf(range) > 1 && !sameRange(range, view.boxAt(range)));
  const seed = ranges.length === 1 && apart.length === 1 ? seedOf(controls, ranges[0]!) : undefined;
  return [
    entry('spreadsheet.merge', () => mergeRanges(controls, apart), {
      disabled: disabled || apart.length === 0,
      hidden: apart.length === 0 && merges.length > 0,
    }),
    entry('spreadsheet.unmerge', () => tell(unmerge(state, merges)), { disabled, hidden: merges.length === 0 }),
    entry('spreadsheet.series', () => tell(sheet.fill(seed!, ranges[0]!, 'series')), { disabled, hidden: !seed }),
  ];
}

/** The buttons of the active cell's headers, which is how a keyboard reaches them. */
function buttonEntries(controls: Controls): MenuEntry[] {
  const { sheet, view, selection, translate } = controls;
  const column = view.column.at(selection.active.column);
  const pickers = (['row', 'column'] as const).flatMap((name) =>
    pickersOf(controls, name, view[name].at(selection.active[name])),
  );
  const label = translate('spreadsheet.filter', { column: columnName(controls, column) });
  const filters =
    sheet.filterRow === null ? [] : [{ id: 'filter', label, onAction: () => controls.openFilter(column) }];
  const hidden = hiddenFilterColumns(controls);
  const clearHidden = {
    id: 'clearHiddenFilters',
    label: translate('spreadsheet.clearHiddenFilters', { count: hidden.length }),
    onAction: () => clearFilters(controls, hidden),
  };
  return [
    ...filters,
    ...(hidden.length > 0 ? [clearHidden] : []),
    ...pickers.map(({ label, onAction }) => ({ label, onAction: () => onAction() })),
  ];
}

/** The context menu for the selection. Whole rows or columns have their entries at the top level. */
export function menuEntries(controls: Controls): MenuEntry[] {
  const { state, view, selection, translate } = controls;
  const entry = entryMaker(controls);
  const disabled = state.locked;
  const paste = entry('spreadsheet.paste', () => runClipboardCommand(controls, 'paste'), {
    shortcut: 'Mod+V',
    disabled,
  });
  if (view.isEmpty) {
    const insert = (name: AxisName): MenuEntry =>
      entry(`spreadsheet.${name}.after`, () => insertLines(state, name, state[name].count, 1), {
        disabled,
        hidden: view[name].length > 0,
      });
    const filtered = state.column.indexesOf(state.filters.keys());
    return [
      paste,
      entry('spreadsheet.clearFilter', () => clearFilters(controls, filtered), { hidden: filtered.length === 0 }),
      insert('row'),
      insert('column'),
      showEntry(controls, 'row'),
      showEntry(controls, 'column'),
    ];
  }
  const axes = (['row', 'column'] as const).filter((name) =>
    selection.ranges.every((range) => spansAll(view, range, across(name))),
  );
  const submenu = (name: AxisName): MenuEntry => ({
    id: `${name}s`,
    label: translate(`spreadsheet.${name}s`),
    items: lineEntries(controls, name),
  });
  const buttons = buttonEntries(controls);
  return [
    entry('spreadsheet.cut', () => runClipboardCommand(controls, 'cut'), { shortcut: 'Mod+X', disabled }),
    entry('spreadsheet.copy', () => runClipboardCommand(controls, 'copy'), { shortcut: 'Mod+C' }),
    paste,
    entry('spreadsheet.clear', () => clearSelection(controls), { disabled }),
    SEPARATOR,
    ...(axes.length === 1 ? lineEntries(controls, axes[0]!) : [submenu('row'), submenu('column')]),
    SEPARATOR,
    ...cellEntries(controls),
    ...(buttons.length > 0 ? [SEPARATOR, ...buttons] : []),
  ];
}
