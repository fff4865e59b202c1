'use client';

import type { Key } from '@rolltop/core';
import { isPlaceholder, type Place } from '@rolltop/core/internal';
import { createElement, Fragment, type ReactNode, useCallback } from 'react';
import { announce } from '../announcements/announce.js';
import { type Behaviour, type CollectionState, itemIn } from '../collection/collection-state.js';
import { keyedContent } from '../collection/keyed-content.js';
import { moveTo } from '../collection/use-collection-focus.js';
import { useMessages } from '../messages/use-messages.js';
import { useCommand } from '../state/use-latest.js';
import { useSettings } from '../theme/settings.js';
import type { CellDraft, EditEnding } from './cell-editor.js';
import { editingInput } from './editing-input.js';
import type { CellChange, EditableColumn, EditingApi, EditingOptions } from './editing-options.js';
import { leaveEditor } from './leave-editor.js';
import { editingMessages } from './messages.js';
import { type RowDrafts, type SetDraft, useDrafts } from './use-drafts.js';
import { useEditHistory } from './use-edit-history.js';
import { useRowCommands } from './use-row-commands.js';
import { useStrandedEdit } from './use-stranded-edit.js';

/** A cell that an editor may be drawn in. */
export interface EditSite<Item, ItemKey extends Key> {
  readonly item: Item;
  readonly key: ItemKey;
  readonly column: EditableColumn<Item>;
  readonly draft: CellDraft | undefined;
  readonly focused: boolean;
}

export interface Editing<Item, ItemKey extends Key> {
  readonly drafts: ReadonlyMap<Key, RowDrafts>;
  /** A cell's `content` with, or replaced by, its editor. The function changes only when what it draws may. */
  readonly withEditor: (content: ReactNode, site: EditSite<Item, ItemKey>) => ReactNode;
  readonly isEditable: (item: Item, column: EditableColumn<Item>) => boolean;
  readonly behaviours: readonly (Behaviour | undefined)[];
  readonly api: EditingApi<ItemKey>;
}

interface EditingParts<Item> {
  readonly columns: readonly EditableColumn<Item>[];
  /** The columns that do not show as well. */
  readonly declared?: readonly EditableColumn<Item>[];
  readonly byTyping: boolean;
  /** Whether an unseen input waits in the cell that has focus, for an input method to compose in. */
  readonly waits?: boolean;
  readonly byAction: boolean;
  /** Makes a row show, where it may be folded away. */
  readonly uncover?: (key: Key) => void;
}

/** Editing in place, for any collection. The editors themselves come with the columns. */
export function useEditing<Item, ItemKey extends Key>(
  state: CollectionState<Item, ItemKey>,
  options: EditingOptions<Item, ItemKey> & { isDisabled?: (item: Item) => boolean },
  { columns, declared = columns, byTyping, waits = byTyping, byAction, uncover }: EditingParts<Item>,
): Editing<Item, ItemKey> {
  const { view, viewport } = state;
  const editable = options.onEdit !== undefined && (options.editable ?? true);
  const isDisabled = editable ? options.isDisabled : undefined;
  const settings = useSettings();
  const say = useMessages(editingMessages);
  const [drafts, storeDraft] = useDrafts();
  const setDraft: SetDraft = useCommand((key, id, draft) => {
    storeDraft(key, id, draft);
    if (draft?.status !== 'refused' && draft?.status !== 'failed') return;
    const [row, visible] = [view.indexOf(key, state.cursor?.row), viewport.rows.visible];
    const shows = visible && row >= visible.first && row <= visible.last;
    if (!shows) state.notify(say('editing.unseen', { message: draft.message ?? '' }));
  });
  const history = useEditHistory(options.onEdit);

  const isEditable = useCallback(
    (item: Item, { id, editor, editable: own = true }: EditableColumn<Item>) => {
      if (!editor || !editable || isPlaceholder(item) || isDisabled?.(item)) return false;
      return (editable === true || editable(item, id)) && (typeof own === 'function' ? own(item) : own);
    },
    [editable, isDisabled],
  );

  function canEdit({ row, column }: Place): boolean {
    const item = itemIn(state, row);
    return item !== undefined && column in columns && isEditable(item, columns[column]!);
  }

  function start(place: Place, entry: NonNullable<CellDraft['entry']>): void {
    const [key, { id, editor, read }] = [view.keyAt(place.row), columns[place.column]!];
    const text = editor!.converter.format(read(view.at(place.row)) ?? null, settings);
    const draft = drafts.get(key)?.get(id) ?? { text, status: 'open', untouched: entry.typed === undefined };
    moveTo(state, place);
    if (draft.status !== 'pending') storeDraft(key, id, { ...draft, entry });
  }

  function drop({ row, column }: Place): boolean {
    const [key, { id }] = [view.keyAt(row), columns[column]!];
    const status = drafts.get(key)?.get(id)?.status ?? 'pending';
    if (status !== 'pending') storeDraft(key, id, undefined);
    return status !== 'pending';
  }

  const stranded = useStrandedEdit(state, drafts, (row, id) => {
    const place = { row, column: columns.findIndex((column) => column.id === id) };
    if (canEdit(place)) start(place, { caret: 'end' });
  });

  const save = useCommand((change: CellChange<ItemKey>, draft: CellDraft) => {
    const set = (next?: CellDraft): void => setDraft(change.key, change.column, next);
    if (Object.is(change.value, change.previous) && draft.status !== 'failed') return set();
    history.save(change, {
      onPending: () => set({ ...draft, status: 'pending' }),
      onSaved() {
        set();
        if (draft.remark) state.notify(draft.remark.message);
      },
      onFailed: (message) => set({ ...draft, status: 'failed', message }),
    });
  });

  const leave = useCommand((key: Key, id: string, ending: EditEnding) => {
    const from = { row: view.indexOf(key, state.cursor?.row), column: columns.findIndex((each) => each.id === id) };
    return leaveEditor(state, from, ending, canEdit);
  });

  const withEditor = useCallback(
    (content: ReactNode, { item, key, column, draft, focused }: EditSite<Item, ItemKey>) => {
      const { id, label, rules, editor } = column;
      if (!editable || !editor) return content;
      const alwaysOpen = editor.alwaysOpen ?? false;
      const drawn = (draft || alwaysOpen || (focused && waits)) && isEditable(item, column);
      const previous = drawn ? column.read(item) : undefined;
      const control =
        drawn &&
        editor.render({
          ...{ value: previous, draft, alwaysOpen, label, rules },
          fields: typeof item === 'object' && item !== null ? item : undefined,
          setDraft: (next) => setDraft(key, id, next),
          save: (value, saved) => save({ key, column: id, value, previous }, saved),
          leave: (ending) => leave(key, id, ending),
        });
      // Always the same two children, so that the app's content is not mounted anew as focus comes and goes.
      return createElement(
        Fragment,
        null,
        drawn && (draft || alwaysOpen) ? null : content,
        keyedContent(control, key, id),
      );
    },
    [editable, waits, isEditable, setDraft, save, leave],
  );

  const open = useCommand((row: number, id: string | undefined) => {
    const column = columns.findIndex((each, at) => (id === undefined ? canEdit({ row, column: at }) : each.id === id));
    if (canEdit({ row, column })) start({ row, column }, { caret: 'all' });
    else moveTo(state, { row, column: Math.max(column, 0) });
  });
  const edit = useCommand((key: ItemKey, id?: string) => {
    if (id !== undefined && !declared.some((column) => column.id === id && column.editor)) {
      throw new Error(`Rolltop: edit got the column "${id}". Name one that has an editor.`);
    }
    uncover?.(key);
    state.whenShown(key, (row) => open(row, id));
  });

  const point = useCommand((row: number, id: string) => {
    moveTo(state, {
      row,
      column: Math.max(
        columns.findIndex((column) => column.id === id),
        0,
      ),
    });
  });
  const travel = useCommand((reason: 'undo' | 'redo') =>
    history.travel(reason, ({ key, column }) => ({
      onSaved() {
        uncover?.(key);
        state.whenShown(key, (row) => point(row, column));
        if (viewport.element) announce(viewport.element, say(`editing.${reason}ne`));
      },
      onFailed: (message) => state.notify(message || say('editing.failed')),
    })),
  );
  const undo = useCallback(() => travel('undo'), [travel]);
  const redo = useCallback(() => travel('redo'), [travel]);
  const getDrafts = useCommand(() =>
    [...drafts].flatMap(([key, row]) =>
      // Drafts are stored under the keys of this collection's items alone.
      Array.from(row, ([column, { text, status }]) => ({ key: key as ItemKey, column, text, status })),
    ),
  );

  const { rowMenu, behaviour } = useRowCommands(state, options, { columns, canEdit, edit });
  const input = editable ? editingInput(state, { canEdit, start, drop, travel, byTyping, byAction }) : undefined;
  return {
    drafts,
    withEditor,
    isEditable,
    behaviours: [stranded, input, behaviour],
    api: { edit, undo, redo, getDrafts, rowMenu },
  };
}
