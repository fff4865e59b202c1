import { findNear, type Key } from '../../base/items/items.js';
import type { RowView } from '../../base/items/row-view.js';
import { SelectedKeys } from './key-selection.js';

export type SelectionMode = 'none' | 'single' | 'multiple';
export type SelectionReason = 'select' | 'toggle' | 'range' | 'all' | 'clear' | 'set';

/**
 * The commands that change a selection. All except `set` behave as a user's actions do: they skip disabled items, and
 * do nothing while the selection is read-only.
 */
export interface SelectionCommands<ItemKey extends Key = Key> {
  /** Selects this key alone, and makes it the anchor. */
  select(key: ItemKey): void;
  /** Adds or removes this key, and makes it the anchor. */
  toggle(key: ItemKey): void;
  /** Selects from the anchor to this key, replacing the previous range from that anchor. */
  extendTo(key: ItemKey): void;
  /** Adds all of `items`. Keys that are selected but not among them stay. */
  selectAll(): void;
  /** Removes all of `items`. Keys that are selected but not among them stay. */
  deselectAll(): void;
  /** Removes every key. */
  clear(): void;
  /** Replaces the selection, also while it is read-only. */
  set(keys: Iterable<ItemKey>): void;
}

export interface SelectionContext<Item, ItemKey extends Key> {
  readonly selection: SelectedKeys<ItemKey>;
  readonly view: RowView<Item, ItemKey>;
  readonly mode: SelectionMode;
  readonly readOnly: boolean;
  readonly isDisabled: ((item: Item) => boolean) | undefined;
}

/** The commands as a view calls them. `near` is the row's index, which saves searching for its key. */
export interface RowSelectionCommands<ItemKey extends Key> extends SelectionCommands<ItemKey> {
  select(key: ItemKey, near?: number): void;
  toggle(key: ItemKey, near?: number): void;
  /** `from` is the row to start at while there is no anchor in view. */
  extendTo(key: ItemKey, near?: number, from?: number): void;
  /** Deselects the rows in view if all are selected, and otherwise selects them. */
  toggleAll(): void;
  clearAnchor(): void;
}

export interface SelectionHost<Item, ItemKey extends Key> {
  read(): SelectionContext<Item, ItemKey>;
  /** Called only when the keys differ. */
  write(selection: SelectedKeys<ItemKey>, reason: SelectionReason): void;
  onAnchor?(key: ItemKey | null): void;
}

export function checkSelectionMode(mode: SelectionMode): SelectionMode {
  if (mode === 'none' || mode === 'single' || mode === 'multiple') return mode;
  throw new TypeError(`Rolltop: selectionMode is "${String(mode)}". Use "none", "single" or "multiple".`);
}

function withRange<Item, ItemKey extends Key>(
  { view, isDisabled }: SelectionContext<Item, ItemKey>,
  selection: SelectedKeys<ItemKey>,
  [first, last]: readonly [number, number],
  selected: boolean,
): SelectedKeys<ItemKey> {
  const forEach = (visit: (index: number) => void): void => {
    for (let row = first; row <= last; row++) if (!isDisabled?.(view.at(row))) visit(view.sourceIndex(row));
  };
  return selection.withRows(view.source, forEach, selected);
}

/**
 * Returns whether none, some or all of the enabled rows in view are selected. The search starts at `near`, and stops
 * once it has seen both a selected and an unselected row.
 */
export function coverageOf<Item, ItemKey extends Key>(
  { selection, view, isDisabled }: Pick<SelectionContext<Item, ItemKey>, 'selection' | 'view' | 'isDisabled'>,
  near = 0,
): 'none' | 'some' | 'all' {
  if (selection.size === 0) return 'none';
  let anySelected = false;
  let anyUnselected = false;
  findNear(view.length, near, (row) => {
    const selected = selection.hasRow(view.source, view.sourceIndex(row));
    if ((selected ? anySelected : anyUnselected) || isDisabled?.(view.at(row))) return false;
    if (selected) anySelected = true;
    else anyUnselected = true;
    return anySelected && anyUnselected;
  });
  if (!anySelected) return 'none';
  return anyUnselected ? 'some' : 'all';
}

/** Creates the selection commands over state that `host` owns: a signal in a model, or React state in a hook. */
export function createSelectionCommands<Item, ItemKey extends Key>(
  host: SelectionHost<Item, ItemKey>,
): RowSelectionCommands<ItemKey> {
  let anchor: { key: ItemKey; near: number } | undefined;
  // The selection before the last range was added, so that the next range can replace that range.
  let base: SelectedKeys<ItemKey> | undefined;
  let written: SelectedKeys<ItemKey> | undefined;

  function write(next: SelectedKeys<ItemKey>, reason: SelectionReason): void {
    written = next;
    if (!next.equals(host.read().selection)) host.write(next, reason);
  }

  function setAnchor(next: typeof anchor): void {
    anchor = next;
    base = undefined;
    host.onAnchor?.(next?.key ?? null);
  }

  function writableContext(): SelectionContext<Item, ItemKey> | undefined {
    const context = host.read();
    return context.mode === 'none' || context.readOnly ? undefined : context;
  }

  function pick(key: ItemKey, near: number | undefined, reason: 'select' | 'toggle'): void {
    const context = writableContext();
    if (!context) return;
    const { view, selection, mode, isDisabled } = context;
    const row = view.indexOf(key, near);
    if (row !== -1 && isDisabled?.(view.at(row))) return;
    const index = row === -1 ? undefined : view.sourceIndex(row);
    const selected = reason === 'select' || !selection.has(key, index);
    const kept = reason === 'toggle' && mode === 'multiple' ? selection : new SelectedKeys<ItemKey>();
    setAnchor({ key, near: row });
    write(kept.withKey(key, selected, index), reason);
  }

  function extendTo(key: ItemKey, near?: number, from?: number): void {
    const context = writableContext();
    const row = context?.view.indexOf(key, near) ?? -1;
    if (!context || context.mode === 'single' || row === -1) return pick(key, near, 'select');
    const { view, selection } = context;
    // The anchor is ignored once the app or another view has changed the selection, as it is then out of date.
    let start = anchor && written?.equals(selection) ? view.indexOf(anchor.key, anchor.near) : -1;
    if (start === -1) {
      start = from ?? row;
      setAnchor({ key: view.keyAt(start), near: start });
    }
    base ??= selection;
    write(withRange(context, base, [Math.min(start, row), Math.max(start, row)], true), 'range');
  }

  function setAll(selected: boolean): void {
    const context = writableContext();
    if (!context || (selected && context.mode === 'single')) return;
    base = undefined;
    write(withRange(context, context.selection, [0, context.view.length - 1], selected), selected ? 'all' : 'clear');
  }

  return {
    select: (key, near) => pick(key, near, 'select'),
    toggle: (key, near) => pick(key, near, 'toggle'),
    extendTo,
    toggleAll: () => setAll(coverageOf(host.read()) !== 'all'),
    clearAnchor: () => setAnchor(undefined),
    selectAll: () => setAll(true),
    deselectAll: () => setAll(false),
    clear() {
      if (!writableContext()) return;
      setAnchor(undefined);
      write(new SelectedKeys(), 'clear');
    },
    set(keys) {
      setAnchor(undefined);
      write(SelectedKeys.from(keys), 'set');
    },
  };
}
