'use client';

import type { CellPosition, CellType, CellValue, SheetOutcome } from '@rolltop/core';
import { type CellInput, fillWith, writeCell } from '@rolltop/core/internal/spreadsheet';
import { useLayoutEffect } from '../../../base/state/use-layout-effect.js';
import { useStableCallback } from '../../../base/state/use-stable-callback.js';
import type { CellDraft, CellEdit, CellEditor, EditEnding } from '../../../collections/editing/cell-editor.js';
import type { SheetViewport } from '../drawing/use-sheet-viewport.js';
import { cellOf, type OpenEdit, type OpenEditState } from '../use-open-edit.js';
import type { SheetContext } from '../use-sheet-context.js';
import type { SheetNotices } from '../use-sheet-notices.js';
import type { SheetSelectionState } from '../use-sheet-selection.js';
import type { SheetFocus } from './use-sheet-focus.js';

export interface SheetEditing extends OpenEditState {
  /** The edit for the active cell's editor. */
  readonly edit: CellEdit | undefined;
  readonly editor: CellEditor | undefined;
  /** Opens the editor of a model cell. It is the editor of the cell's type, or the text editor if `text` is given. */
  begin(cell: CellPosition, text?: string): void;
  /** Saves the draft, in every selected cell if `fillSelection` is set. Returns `false` if the draft is refused. */
  commit(options?: { readonly fillSelection?: boolean }): boolean;
  /** Drops the draft. */
  cancel(): void;
  /** Moves on as Enter or Tab does. Returns `false` where Tab leaves the sheet. */
  moveOn(ending: EditEnding): boolean;
}

interface SheetEditingOptions {
  readonly context: SheetContext;
  readonly editState: OpenEditState;
  readonly selectionState: SheetSelectionState;
  readonly notices: SheetNotices;
  readonly focus: SheetFocus;
  readonly reveal: SheetViewport['reveal'];
  /** Makes a row high enough for its text. */
  readonly growRow: (row: number, text: string) => void;
  readonly editorFor: ((type: CellType) => CellEditor | undefined) | undefined;
}

/**
 * Returns what to write for a draft, or `undefined` if it is unchanged, since parsing it again could round the value.
 */
function inputOf({ state, draft, editor }: OpenEdit, { row, column }: CellPosition): CellInput | undefined {
  if (draft.untouched) return undefined;
  // The sheet validates whatever an editor gives it.
  if (draft.picked) return { value: draft.picked.value as CellValue };
  if (!editor) return draft.text === state.inputTextAt(row, column) ? undefined : { text: draft.text };
  const language = state.language.current;
  if (draft.text === editor.converter.format(state.valueAt(row, column), language)) return undefined;
  const read = editor.converter.parse(draft.text, language);
  return read.valid ? { value: read.value as CellValue } : { text: draft.text };
}

export function useSheetEditing({
  context,
  editState,
  selectionState,
  notices,
  focus,
  reveal,
  growRow,
  editorFor,
}: SheetEditingOptions): SheetEditing {
  const { state, view, options } = context;
  const { showOutcome } = notices;
  const { open, current, set } = editState;
  const { selection } = selectionState;

  function refusalAt({ row, column }: CellPosition): SheetOutcome | undefined {
    if (!state.locked && !state.settingsAt(row, column).readOnly) return undefined;
    const reason = state.translate(state.locked ? 'sheet.locked' : 'sheet.readOnly', {
      label: state.labelOf(row, column),
    });
    return { ok: false, reason, refused: [] };
  }

  function start(cell: CellPosition, rest: Pick<OpenEdit, 'draft' | 'editor' | 'replacing'>): void {
    const position = state.view.viewPositionOf(cell);
    if (!position || !showOutcome(refusalAt(cell))) return;
    set({ state, rowId: state.row.idAt(cell.row), columnId: state.column.idAt(cell.column), ...rest });
    const isSplit = state.merges.at(cell.row, cell.column) && state.sorting.value;
    if (!isSplit) reveal(position);
  }

  const begin = useStableCallback((cell: CellPosition, text?: string) => {
    const { type } = state.settingsAt(cell.row, cell.column);
    const value = state.valueAt(cell.row, cell.column);
    const language = state.language.current;
    const isTyped = type && text === undefined && (value === null || type.accepts(value, language));
    const own =
      type && options.editors && Object.hasOwn(options.editors, type.name) ? options.editors[type.name] : undefined;
    const editor = isTyped ? (own ?? editorFor?.(type)) : undefined;
    const shown = editor ? editor.converter.format(value, language) : state.inputTextAt(cell.row, cell.column);
    start(cell, {
      editor,
      draft: { text: text ?? shown, status: 'open', untouched: text === undefined, entry: { caret: 'end' } },
    });
  });

  function write(edit: OpenEdit, cell: CellPosition, input: CellInput, fillSelection: boolean): SheetOutcome {
    return edit.state.editRow(edit.rowId, () => {
      const written = writeCell(edit.state, cell.row, cell.column, input);
      if (!written.ok) return written;
      if (edit.state === state && input.text?.includes('\n')) growRow(cell.row, input.text);
      if (fillSelection) showOutcome(fillWith(state, selection.ranges, { text: edit.draft.text, value: input.value }));
      return written;
    });
  }

  /** Writes `input` and closes the editor. If the sheet refuses, the editor stays open and this returns `false`. */
  function save(edit: OpenEdit, input: CellInput | undefined, { fillSelection = false } = {}): boolean {
    const cell = cellOf(edit);
    const result = cell && input && write(edit, cell, input, fillSelection);
    if (result?.ok === false) {
      set({ ...edit, draft: { ...edit.draft, status: 'refused', message: result.reason } });
      options.onRefuse?.(result);
      return false;
    }
    set(undefined);
    selectionState.followEditedCell(edit);
    return true;
  }

  const commit = useStableCallback(({ fillSelection = false }: { fillSelection?: boolean } = {}) => {
    const edit = current();
    if (!edit) return true;
    const cell = cellOf(edit);
    const untouchedInput = fillSelection ? { text: edit.draft.text } : undefined;
    return save(edit, cell && (inputOf(edit, cell) ?? untouchedInput), { fillSelection });
  });

  const cancel = useStableCallback(() => {
    const edit = current();
    if (!edit) return;
    edit.draft.cancel?.();
    selectionState.followEditedCell(edit);
    set(undefined);
  });

  const moveOn = useStableCallback((ending: EditEnding) => {
    if (ending === 'escape' || ending === 'pick') return true;
    const next = selectionState.advance(ending.endsWith('tab') ? 'tab' : 'enter', ending.startsWith('shift') ? -1 : 1);
    if (next) reveal(next);
    else focus.release();
    return next !== undefined;
  });

  // A draft is orphaned when its cell no longer shows. It is then saved if it is valid, and closed either way.
  const cell = open?.state === state ? cellOf(open) : undefined;
  const isOrphaned = open !== undefined && !(cell && view.viewPositionOf(cell));
  const closeOrphaned = useStableCallback(() => {
    if (!commit()) showOutcome({ ok: false, reason: current()!.draft.message, refused: [] });
    set(undefined);
  });
  useLayoutEffect(() => {
    if (isOrphaned) closeOrphaned();
  }, [isOrphaned, closeOrphaned]);

  const shown = isOrphaned ? undefined : open;
  function editOf(source: CellPosition): CellEdit {
    const { row, column } = source;
    const label = state.labelOf(row, column);
    // While no edit is open the input is empty, so that typing replaces the value. Its accessible name therefore has to
    // tell a screen reader what the cell holds.
    const idleLabel = [label, state.textAt(row, column), state.settingsAt(row, column).note].filter(Boolean).join(', ');
    let value: CellValue = '';
    if (shown) value = shown.editor ? state.valueAt(row, column) : state.inputTextAt(row, column);
    return {
      value,
      draft: shown?.draft,
      alwaysOpen: false,
      label: shown ? label : idleLabel,
      rules: undefined,
      fields: undefined,
      setDraft(draft: CellDraft | undefined) {
        const edit = current();
        if (!draft) {
          if (edit) selectionState.select(selection, 'edit');
          set(undefined);
        } else if (edit) {
          set({ ...edit, draft });
        } else if (!shown) {
          start(source, { draft, replacing: true });
        }
      },
      save(value) {
        const edit = current();
        if (edit) save(edit, edit.editor ? { value: value as CellValue } : { text: String(value) });
      },
      leave: (ending) => current() !== undefined || moveOn(ending),
    };
  }

  const edit = view.isEmpty ? undefined : editOf(view.modelCellAt(selection.active));
  return { ...editState, edit, editor: shown?.editor, begin, commit, cancel, moveOn };
}
