'use client';

import type { CellPosition, CellType, CellValue, SheetOutcome } from '@rolltop/core';
import { fillWith, type CellInput, writeCell } from '@rolltop/core/internal/spreadsheet';
import { useLayoutEffect } from '../../../base/state/use-layout-effect.js';
import { useStableCallback } from '../../../base/state/use-stable-callback.js';
import type { CellDraft, CellEdit, CellEditor, EditEnding } from '../../../collections/editing/cell-editor.js';
import type { SheetViewport } from '../drawing/use-sheet-viewport.js';
import { cellOf, type Drafting, type OpenEdit } from '../use-open-edit.js';
import type { Scene } from '../use-scene.js';
import type { Selecting } from '../use-sheet-selection.js';
import type { SheetFocus } from './use-sheet-focus.js';

export interface SheetEditing extends Drafting {
  /** For the active cell. */
  readonly edit: CellEdit | undefined;
  readonly editor: CellEditor | undefined;
  /** Opens the editor of a model cell: its type's, unless there is a `text` to start from. */
  begin(cell: CellPosition, text?: string): void;
  /** Saves the draft, in every selected cell if `everywhere`. Returns whether the user may move on. */
  commit(everywhere?: boolean): boolean;
  /** Drops the draft. */
  cancel(): void;
  /** Moves on as Enter or Tab does. Returns `false` where Tab leaves the sheet. */
  moveOn(ending: EditEnding): boolean;
}

interface Parts {
  readonly scene: Scene;
  readonly drafting: Drafting;
  readonly selecting: Selecting;
  readonly focus: SheetFocus;
  readonly reveal: SheetViewport['reveal'];
  /** Makes a row high enough for its text. */
  readonly growRow: (row: number, text: string) => void;
  readonly editorFor: ((type: CellType) => CellEditor | undefined) | undefined;
}

/** What a draft offers its cell, or `undefined` if it is untouched: reading that again could round the value. */
function offerOf({ state, draft, editor }: OpenEdit, { row, column }: CellPosition): CellInput | undefined {
  if (draft.untouched) return undefined;
  // The sheet judges whatever an editor gives it.
  if (draft.picked) return { value: draft.picked.value as CellValue };
  if (!editor) return draft.text === state.textAt(row, column, true) ? undefined : { text: draft.text };
  const context = state.language.current;
  if (draft.text === editor.converter.format(state.valueAt(row, column), context)) return undefined;
  const read = editor.converter.parse(draft.text, context);
  return read.valid ? { value: read.value as CellValue } : { text: draft.text };
}

export function useSheetEditing({
  scene,
  drafting,
  selecting,
  focus,
  reveal,
  growRow,
  editorFor,
}: Parts): SheetEditing {
  const { state, view, options, tell } = scene;
  const { open, current, set } = drafting;
  const { selection } = selecting;

  function refusalAt({ row, column }: CellPosition): SheetOutcome | undefined {
    if (!state.locked && !state.settingsAt(row, column).readOnly) return undefined;
    const reason = state.translate(state.locked ? 'sheet.locked' : 'sheet.readOnly', {
      label: state.labelOf(row, column),
    });
    return { ok: false, reason, refused: [] };
  }

  function start(cell: CellPosition, rest: Pick<OpenEdit, 'draft' | 'editor' | 'replacing'>): void {
    const place = state.view.placeOf(cell);
    if (!place || !tell(refusalAt(cell))) return;
    set({ state, rowId: state.row.idAt(cell.row), columnId: state.column.idAt(cell.column), ...rest });
    const isSplit = state.merges.at(cell.row, cell.column) && state.sorting.value;
    if (!isSplit) reveal(place);
  }

  const begin = useStableCallback((cell: CellPosition, text?: string) => {
    const { type } = state.settingsAt(cell.row, cell.column);
    const value = state.valueAt(cell.row, cell.column);
    const context = state.language.current;
    const isTyped = type && text === undefined && (value === null || type.accepts(value, context));
    const own =
      type && options.editors && Object.hasOwn(options.editors, type.name) ? options.editors[type.name] : undefined;
    const editor = isTyped ? (own ?? editorFor?.(type)) : undefined;
    const shown = editor ? editor.converter.format(value, context) : state.textAt(cell.row, cell.column, true);
    start(cell, {
      editor,
      draft: { text: text ?? shown, status: 'open', untouched: text === undefined, entry: { caret: 'end' } },
    });
  });

  function save(edit: OpenEdit, offer: CellInput | undefined, everywhere: boolean): boolean {
    const cell = cellOf(edit);
    const result =
      cell &&
      offer &&
      edit.state.editRow(edit.rowId, () => {
        const written = writeCell(edit.state, cell.row, cell.column, offer);
        if (written.ok && edit.state === state && offer.text?.includes('\n')) growRow(cell.row, offer.text);
        if (written.ok && everywhere) {
          tell(fillWith(state, selection.ranges, { text: edit.draft.text, value: offer.value }));
        }
        return written;
      });
    if (result?.ok === false) {
      set({ ...edit, draft: { ...edit.draft, status: 'refused', message: result.reason } });
      options.onRefuse?.(result);
    } else {
      set(undefined);
      selecting.stayWith(edit);
    }
    return result?.ok !== false;
  }

  const commit = useStableCallback((everywhere: boolean = false) => {
    const edit = current();
    const cell = edit && cellOf(edit);
    return (
      !edit ||
      save(edit, cell && (offerOf(edit, cell) ?? (everywhere ? { text: edit.draft.text } : undefined)), everywhere)
    );
  });

  const cancel = useStableCallback(() => {
    const edit = current();
    if (!edit) return;
    edit.draft.cancel?.();
    selecting.stayWith(edit);
    set(undefined);
  });

  const moveOn = useStableCallback((ending: EditEnding) => {
    if (ending === 'escape' || ending === 'pick') return true;
    const next = selecting.advance(ending.endsWith('tab') ? 'tab' : 'enter', ending.startsWith('shift') ? -1 : 1);
    if (next) reveal(next);
    else focus.release();
    return next !== undefined;
  });

  // A draft whose cell no longer shows has nowhere to be, so it is saved if it can be.
  const cell = open?.state === state ? cellOf(open) : undefined;
  const isAdrift = open !== undefined && !(cell && view.placeOf(cell));
  const settle = useStableCallback(() => {
    if (!commit()) tell({ ok: false, reason: current()!.draft.message, refused: [] });
    set(undefined);
  });
  useLayoutEffect(() => void (isAdrift && settle()), [isAdrift, settle]);

  const shown = isAdrift ? undefined : open;
  function editOf(source: CellPosition): CellEdit {
    const { row, column } = source;
    const label = state.labelOf(row, column);
    // Idle, the input is empty, so that typing replaces; its name tells a screen reader what the cell holds.
    const idleLabel = [label, state.textAt(row, column), state.settingsAt(row, column).note].filter(Boolean).join(', ');
    return {
      value: !shown ? '' : shown.editor ? state.valueAt(row, column) : state.textAt(row, column, true),
      draft: shown?.draft,
      alwaysOpen: false,
      label: shown ? label : idleLabel,
      rules: undefined,
      fields: undefined,
      setDraft(draft: CellDraft | undefined) {
        const edit = current();
        if (edit && !draft) selecting.select(selection, 'edit');
        if (edit || !draft) set(draft && edit && { ...edit, draft });
        else if (!shown) start(source, { draft, replacing: true });
      },
      save(value) {
        const edit = current();
        if (edit) save(edit, edit.editor ? { value: value as CellValue } : { text: String(value) }, false);
      },
      leave: (ending) => current() !== undefined || moveOn(ending),
    };
  }

  const edit = view.isEmpty ? undefined : editOf(view.sourceAt(selection.active));
  return { ...drafting, edit, editor: shown?.editor, begin, commit, cancel, moveOn };
}
