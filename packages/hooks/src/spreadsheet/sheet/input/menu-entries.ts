import type { CellPosition, CellRange, SheetSelection } from '@rolltop/core';
import {
  areaOf,
  type AxisName,
  crossAxis,
  deleteLines,
  insertLines,
  lastOf,
  sameRange,
  setFrozen,
  setHidden,
  sheetLimits,
  spanOf,
  spansAll,
  unmerge,
  validateFreeze,
} from '@rolltop/core/internal/spreadsheet';
import type { MenuActionEntry, MenuEntry } from '../../../popups/menu/entries.js';
import { columnName } from '../drawing/headers.js';
import { pickersOf } from '../drawing/pickers.js';
import { clearFilters, hiddenFilterColumns } from '../hidden-filters.js';
import { LINE_MESSAGES, type SpreadsheetMessage } from '../messages.js';
import type { SheetContext } from '../use-sheet-context.js';
import type { SheetNotices } from '../use-sheet-notices.js';
import { clearSelection, seriesSourceIn } from './actions.js';
import type { SheetClipboard } from './clipboard.js';
import { selectedLines, selectedSpans } from './selected-lines.js';
import type { SheetSizing } from './use-sheet-sizing.js';

/** What the context menu's entries read and act on. */
export interface SheetMenuOptions {
  readonly context: SheetContext;
  readonly selection: SheetSelection;
  readonly notices: SheetNotices;
  readonly runClipboardCommand: SheetClipboard['run'];
  readonly fitLines: SheetSizing['fit'];
  readonly merge: (ranges: readonly CellRange[]) => Promise<void>;
  readonly toggleFilterPanel: (column: number) => void;
}

const SEPARATOR: MenuEntry = { type: 'separator' };

/** Creates a function that builds menu entries. An entry's id is its message key without `spreadsheet.`. */
function entryMaker(
  translate: SheetContext['translate'],
): (key: SpreadsheetMessage, onAction: () => unknown, more?: Partial<MenuActionEntry>) => MenuEntry {
  return (key, onAction, more) => ({ id: key.replace('spreadsheet.', ''), label: translate(key), onAction, ...more });
}

function showHiddenEntry(
  { state, view, translate }: SheetContext,
  selection: SheetSelection,
  name: AxisName,
): MenuEntry {
  const axis = state[name];
  function show(): void {
    const hidden = axis.indexesOf(axis.hidden.keys());
    const spans = view.isEmpty ? [] : selectedSpans(view, selection, name);
    const first = spans[0]?.[0] ?? 0;
    const [lastStart, lastCount] = spans.at(-1) ?? [0, 0];
    const within = hidden.filter((index) => index > first && index < lastStart + lastCount);
    setHidden(state, name, within.length > 0 ? within : hidden, false);
  }
  return entryMaker(translate)(LINE_MESSAGES[name].show, show, { hidden: axis.hidden.size === 0 });
}

function freezeEntries(
  { state, view, options, translate }: SheetContext,
  selection: SheetSelection,
  notices: SheetNotices,
  name: AxisName,
): MenuEntry[] {
  const isFreezable = (name === 'row' ? options.freezableRows : options.freezableColumns) ?? options.freezable;
  if (isFreezable === false) return [];
  const count = selection.ranges.reduce((sum, range) => sum + spanOf(range, name)[1], 0);
  const lines = count > sheetLimits.frozen ? [] : selectedLines(view, selection, name);
  const freezes = lines.length === 0 || !lines.every((index) => state[name].frozen.has(state[name].idAt(index)));
  const disabled = lines.length === 0 || !validateFreeze(state, name, lines, freezes).ok;
  const key = freezes ? LINE_MESSAGES[name].freeze : LINE_MESSAGES[name].unfreeze;
  return [entryMaker(translate)(key, () => notices.showOutcome(setFrozen(state, name, lines, freezes)), { disabled })];
}

function lineEntries(
  context: SheetContext,
  selection: SheetSelection,
  notices: SheetNotices,
  fitLines: SheetSizing['fit'],
  name: AxisName,
): MenuEntry[] {
  const { state, view } = context;
  const entry = entryMaker(context.translate);
  const keys = LINE_MESSAGES[name];
  const range = selection.ranges.at(-1)!;
  const disabled = state.locked;
  function insertAt(viewIndex: number): boolean {
    const index = viewIndex < view[name].length ? view[name].at(viewIndex) : state[name].count;
    return notices.showOutcome(insertLines(state, name, index, spanOf(range, name)[1]));
  }
  const deleteSelected = (): boolean =>
    notices.showOutcome(deleteLines(state, name, selectedSpans(view, selection, name)));
  return [
    entry(keys.insertBefore, () => insertAt(range[name]), { disabled }),
    entry(keys.insertAfter, () => insertAt(lastOf(range, name) + 1), { disabled }),
    entry(keys.delete, deleteSelected, { disabled }),
    SEPARATOR,
    entry(keys.hide, () => setHidden(state, name, selectedLines(view, selection, name), true)),
    showHiddenEntry(context, selection, name),
    ...freezeEntries(context, selection, notices, name),
    entry('spreadsheet.fit', () => fitLines(name, selectedLines(view, selection, name))),
  ];
}

function cellEntries(
  { sheet, state, view, translate }: SheetContext,
  { ranges }: SheetSelection,
  { showOutcome }: SheetNotices,
  merge: SheetMenuOptions['merge'],
): MenuEntry[] {
  const entry = entryMaker(translate);
  const disabled = state.locked;
  const merges = [...new Set(ranges.flatMap((range) => view.parts.touching(range)).map((part) => part.merge))];
  const mergeable = ranges.filter((range) => areaOf(range) > 1 && !sameRange(range, view.boxAt(range)));
  const source = ranges.length === 1 && mergeable.length === 1 ? seriesSourceIn(state, ranges[0]!) : undefined;
  return [
    entry('spreadsheet.merge', () => merge(mergeable), {
      disabled: disabled || mergeable.length === 0,
      hidden: mergeable.length === 0 && merges.length > 0,
    }),
    entry('spreadsheet.unmerge', () => showOutcome(unmerge(state, merges)), { disabled, hidden: merges.length === 0 }),
    entry('spreadsheet.series', () => showOutcome(sheet.fill(source!, ranges[0]!, 'series')), {
      disabled,
      hidden: !source,
    }),
  ];
}

/** Entries for the buttons in the active cell's headers. The menu is how a keyboard user reaches those buttons. */
function headerButtonEntries(
  context: SheetContext,
  active: CellPosition,
  toggleFilterPanel: (column: number) => void,
): MenuEntry[] {
  const { sheet, view, translate } = context;
  const column = view.column.at(active.column);
  const pickers = (['row', 'column'] as const).flatMap((name) => pickersOf(context, name, view[name].at(active[name])));
  const label = translate('spreadsheet.filter', { column: columnName(context, column) });
  const filters = sheet.filterRow === null ? [] : [{ id: 'filter', label, onAction: () => toggleFilterPanel(column) }];
  const hidden = hiddenFilterColumns(context);
  const clearHidden = {
    id: 'clearHiddenFilters',
    label: translate('spreadsheet.clearHiddenFilters', { count: hidden.length }),
    onAction: () => clearFilters(context, hidden),
  };
  return [
    ...filters,
    ...(hidden.length > 0 ? [clearHidden] : []),
    ...pickers.map(({ label, onAction }) => ({ label, onAction: () => onAction() })),
  ];
}

/** Entries that bring cells back when the view has none. */
function emptyViewEntries(context: SheetContext, selection: SheetSelection): MenuEntry[] {
  const { state, view } = context;
  const entry = entryMaker(context.translate);
  const insert = (name: AxisName): MenuEntry =>
    entry(LINE_MESSAGES[name].insertAfter, () => insertLines(state, name, state[name].count, 1), {
      disabled: state.locked,
      hidden: view[name].length > 0,
    });
  const filtered = state.column.indexesOf(state.filters.keys());
  return [
    entry('spreadsheet.clearFilter', () => clearFilters(context, filtered), { hidden: filtered.length === 0 }),
    insert('row'),
    insert('column'),
    showHiddenEntry(context, selection, 'row'),
    showHiddenEntry(context, selection, 'column'),
  ];
}

/** The context menu for the selection. Whole rows or columns have their entries at the top level. */
export function menuEntries({
  context,
  selection,
  notices,
  runClipboardCommand,
  fitLines,
  merge,
  toggleFilterPanel,
}: SheetMenuOptions): MenuEntry[] {
  const { state, view, translate } = context;
  const entry = entryMaker(translate);
  const disabled = state.locked;
  const paste = entry('spreadsheet.paste', () => runClipboardCommand('paste'), { shortcut: 'Mod+V', disabled });
  if (view.isEmpty) return [paste, ...emptyViewEntries(context, selection)];

  const wholeAxes = (['row', 'column'] as const).filter((name) =>
    selection.ranges.every((range) => spansAll(view, range, crossAxis(name))),
  );
  const entriesFor = (name: AxisName): MenuEntry[] => lineEntries(context, selection, notices, fitLines, name);
  const submenu = (name: AxisName): MenuEntry => ({
    id: `${name}s`,
    label: translate(LINE_MESSAGES[name].submenu),
    items: entriesFor(name),
  });
  const buttons = headerButtonEntries(context, selection.active, toggleFilterPanel);
  return [
    entry('spreadsheet.cut', () => runClipboardCommand('cut'), { shortcut: 'Mod+X', disabled }),
    entry('spreadsheet.copy', () => runClipboardCommand('copy'), { shortcut: 'Mod+C' }),
    paste,
    entry('spreadsheet.clear', () => clearSelection(context, selection, notices), { disabled }),
    SEPARATOR,
    ...(wholeAxes.length === 1 ? entriesFor(wholeAxes[0]!) : [submenu('row'), submenu('column')]),
    SEPARATOR,
    ...cellEntries(context, selection, notices, merge),
    ...(buttons.length > 0 ? [SEPARATOR, ...buttons] : []),
  ];
}
