'use client';

import type { Key, KeySelection } from '@rolltop/core';
import { isPlaceholder, type GridPosition } from '@rolltop/core/internal/base';
import { createElement, Fragment, type ReactNode, useCallback } from 'react';
import { keyedContent } from '../../base/items/keyed-content.js';
import { useSettings } from '../../base/messages/settings.js';
import { useMessages } from '../../base/messages/use-messages.js';
import { useStableCallback } from '../../base/state/use-stable-callback.js';
import { type InputBehaviour, type CollectionState, isItemRow, itemIn } from '../collection/collection-state.js';
import type { RecordLookup } from '../collection/records.js';
import { moveTo } from '../collection/use-collection-focus.js';
import type { CellDraft, EditEnding } from './cell-editor.js';
import { editingInput } from './editing-input.js';
import type { EditableColumn, EditingApi, EditingOptions } from './editing-options.js';
import { leaveEditor } from './leave-editor.js';
import { editingMessages } from './messages.js';
import { useCellSaves } from './use-cell-saves.js';
import { type RowDrafts, type StoredDraft, useDrafts } from './use-drafts.js';
import { useEditedRow } from './use-edited-row.js';
import { useFollowedRow } from './use-followed-row.js';
import { useRowCommands } from './use-row-commands.js';
import { useRowSteps } from './use-row-steps.js';
import { useStaleDrafts } from './use-stale-drafts.js';
import { useUndoHistory } from './use-undo-history.js';

/** A cell in which an editor may be rendered. */
export interface EditorCell<Item, ItemKey extends Key> {
  readonly item: Item;
  readonly key: ItemKey;
  readonly column: EditableColumn<Item>;
  readonly draft: StoredDraft | undefined;
  readonly focused: boolean;
}

export interface Editing<Item, ItemKey extends Key> {
  readonly drafts: ReadonlyMap<Key, RowDrafts>;
  /**
   * Renders a cell's `content` with, or replaced by, its editor. Its identity changes only when its output may change.
   */
  readonly withEditor: (content: ReactNode, site: EditorCell<Item, ItemKey>) => ReactNode;
  readonly isEditable: (item: Item, column: EditableColumn<Item>) => boolean;
  readonly behaviours: readonly (InputBehaviour | undefined)[];
  readonly api: EditingApi<ItemKey>;
}

/** What editing needs of the rows behind a view. */
export interface EditedRows<Item> {
  readonly records: RecordLookup<Item>;
  /** Keeps a row in its place despite the sort and the filters. `undefined` releases the row. */
  readonly hold?: (key: Key | undefined) => void;
  /** Shows a row that is being added below `after`, or at the end, even if the filters would leave it out. */
  readonly holdNew?: (key: Key, after: Key | null) => void;
}

interface EditingParts<Item> extends EditedRows<Item> {
  readonly columns: readonly EditableColumn<Item>[];
  /** All columns, including hidden ones. */
  readonly declared?: readonly EditableColumn<Item>[];
  readonly editsOnTyping: boolean;
  /** Whether the focused cell has a dormant input, in which IME composition can start. */
  readonly hasDormantInput?: boolean;
  readonly editsOnAction: boolean;
  /** Expands the ancestors of a row in a tree. */
  readonly expandAncestors?: (key: Key) => void;
}

/** Editing in place, for any collection. The editors themselves come with the columns. */
export function useEditing<Item, ItemKey extends Key>(
  state: CollectionState<Item, ItemKey>,
  options: EditingOptions<Item, ItemKey> & { isDisabled?: (item: Item) => boolean },
  {
    columns,
    declared = columns,
    editsOnTyping,
    hasDormantInput = editsOnTyping,
    editsOnAction,
    expandAncestors,
    records,
    hold,
    holdNew,
  }: EditingParts<Item>,
): Editing<Item, ItemKey> {
  const { view } = state;
  const editable = options.onEdit !== undefined && (options.editable ?? true);
  const isDisabled = editable ? options.isDisabled : undefined;
  const settings = useSettings();
  const translate = useMessages(editingMessages);
  const columnOf = (id: string | undefined): number => columns.findIndex((column) => column.id === id);

  const isEditable = useCallback(
    (item: Item, { id, editor, editable: own = true }: EditableColumn<Item>) => {
      if (!editor || !editable || isPlaceholder(item) || isDisabled?.(item)) return false;
      return (editable === true || editable(item, id)) && (typeof own === 'function' ? own(item) : own);
    },
    [editable, isDisabled],
  );

  const follow = useFollowedRow(state);
  const moveToCell = useStableCallback((row: number, id: string | undefined) => {
    moveTo(state, { row, column: id === undefined ? (state.cursor?.column ?? 0) : Math.max(columnOf(id), 0) });
    follow(view.keyAt(row));
  });
  const show = useStableCallback((key: Key, id?: string) => {
    expandAncestors?.(key);
    state.whenShown(key, (row) => moveToCell(row, id));
  });

  const [drafts, store] = useDrafts();
  const { history, ...undoRedo } = useUndoHistory(state, options);
  const saves = useCellSaves(state, options, { records, columns: declared, store, history, isEditable, show });
  const { save } = saves;
  useStaleDrafts({ drafts, store, records, columns: declared }, state.notify);

  function canEdit({ row, column }: GridPosition): boolean {
    const item = itemIn(state, row);
    return item !== undefined && column in columns && isEditable(item, columns[column]!);
  }

  function start(place: GridPosition, entry: NonNullable<CellDraft['entry']>): void {
    const key = view.keyAt(place.row);
    const { id, editor, read } = columns[place.column]!;
    const value = read(view.at(place.row));
    const text = editor!.converter.format(value ?? null, settings);
    const draft = store.get(key, id) ?? {
      text,
      locale: settings.locale,
      status: 'open',
      untouched: entry.typed === undefined,
    };
    const status = draft.status === 'pending' ? 'open' : draft.status;
    moveTo(state, place);
    editedRow.begin(key);
    const opened = { ...draft, status, entry, cancel: undefined };
    if (status === 'open') saves.setDraft(key, id, opened);
    else store.set(key, id, opened);
  }

  function drop({ row, column }: GridPosition): boolean {
    if (!isItemRow(state, row) || !(column in columns)) return false;
    const key = view.keyAt(row);
    const { id } = columns[column]!;
    const exists = store.get(key, id) !== undefined;
    saves.setDraft(key, id, undefined);
    return exists;
  }

  const openColumnOf = (key: Key): string | undefined =>
    [...(drafts.get(key) ?? [])].find(([, { status }]) => status === 'open')?.[0];
  const editedRow = useEditedRow(state, {
    hold,
    onOrphaned: (key) =>
      state.notify(translate(openColumnOf(key) === undefined ? 'editing.rowLeft' : 'editing.stranded')),
    onReturn(key, row) {
      const place = { row, column: columnOf(openColumnOf(key)) };
      if (canEdit(place)) start(place, { caret: 'end' });
    },
  });

  const setDraft = useStableCallback((key: Key, id: string, draft: CellDraft | undefined, value: unknown) => {
    if (draft?.status === 'open' && editedRow.orphaned) return;
    if (draft?.status === 'open') editedRow.begin(key);
    saves.setDraft(key, id, draft, value);
  });

  const leave = useStableCallback((key: Key, id: string, ending: EditEnding) =>
    leaveEditor(state, { row: view.indexOf(key, state.cursor?.row), column: columnOf(id) }, ending, canEdit),
  );

  const withEditor = useCallback(
    (content: ReactNode, { item, key, column, draft, focused }: EditorCell<Item, ItemKey>) => {
      const { id, label, rules, editor } = column;
      if (!editable || !editor) return content;
      const alwaysOpen = editor.alwaysOpen ?? false;
      const showsEditor = (draft || alwaysOpen || (focused && hasDormantInput)) && isEditable(item, column);
      const value = showsEditor ? column.read(item) : undefined;
      // An edit of a cell that is being saved starts from the value that it is about to have.
      const previous = draft?.save ? draft.save.value : value;
      const control =
        showsEditor &&
        editor.render({
          value: previous,
          draft,
          alwaysOpen,
          label,
          rules,
          fields: typeof item === 'object' && item !== null ? item : undefined,
          setDraft: (next) => setDraft(key, id, next, value),
          save: (next, saved) => save({ key, column: id, value: next, previous }, saved),
          leave: (ending) => leave(key, id, ending),
        });
      // The fragment always has two children, so that the app's content is not remounted as focus comes and goes.
      return createElement(
        Fragment,
        null,
        showsEditor && (draft || alwaysOpen) ? null : content,
        keyedContent(control, key, id),
      );
    },
    [editable, hasDormantInput, isEditable, setDraft, save, leave],
  );

  const open = useStableCallback((row: number, id: string | undefined) => {
    const column = columns.findIndex((each, at) => (id === undefined ? canEdit({ row, column: at }) : each.id === id));
    if (canEdit({ row, column })) start({ row, column }, { caret: 'all' });
    else {
      moveTo(state, { row, column: Math.max(column, 0) });
      editedRow.begin(view.keyAt(row));
    }
  });
  const edit = useStableCallback((key: ItemKey, id?: string) => {
    if (id !== undefined && !declared.some((column) => column.id === id && column.editor)) {
      throw new Error(`Rolltop: edit got the column "${id}". Name one that has an editor.`);
    }
    expandAncestors?.(key);
    state.whenShown(key, (row) => open(row, id));
  });

  const getDrafts = useStableCallback(() =>
    [...drafts]
      .filter(([key]) => !records.complete || records.find(key) !== undefined)
      .flatMap(([key, row]) =>
        // Drafts are stored under the keys of this collection's items alone.
        Array.from(row, ([column, { text, status }]) => ({ key: key as ItemKey, column, text, status })),
      ),
  );

  function onRemove(keys: KeySelection): void {
    editedRow.end();
    // With a server, a deleted row looks the same as a row that is not loaded, so its drafts are dropped here.
    if (records.complete) return;
    for (const [key, row] of drafts) {
      if (!keys.has(key)) continue;
      for (const id of row.keys()) store.set(key, id, undefined);
    }
  }
  const steps = useRowSteps(options, { records, columns: declared, show, onRemove });
  const { rowMenu, behaviour } = useRowCommands(state, options, { columns, canEdit, edit, history, steps, holdNew });
  const onBlockPaste = (): void => state.notify(translate('editing.block'));
  const input =
    options.onEdit && editingInput(state, { canEdit, start, drop, onBlockPaste, editsOnTyping, editsOnAction });
  return {
    drafts,
    withEditor,
    isEditable,
    behaviours: [undoRedo.behaviour, editedRow.behaviour, input, behaviour],
    api: { ...undoRedo.api, edit, getDrafts, rowMenu },
  };
}
