import { type BlockEdit, blockText, hasWidth } from '@rolltop/core/internal/inputs';
import type { BlockEditor, BlockSelection } from './block-editor.js';
import { gridOf } from './text-grid.js';

function editOf({ inputType, data, dataTransfer }: InputEvent): BlockEdit | undefined {
  if (/^delete\w+(Back|For)ward$/.test(inputType)) {
    return { erase: inputType.endsWith('Forward') ? 'forward' : 'backward' };
  }
  const text = data ?? dataTransfer?.getData('text/plain');
  return text && /^insert(Text|FromPaste)$/.test(inputType) ? { insert: text } : undefined;
}

/** Applies typing, deleting, cut and paste to every line of the block. Any other edit, such as undo, ends the block. */
export function watchEditing(area: HTMLTextAreaElement, editor: BlockEditor, signal: AbortSignal): void {
  let typingIn: BlockSelection | undefined;
  let composingIn: BlockSelection | undefined;

  /** Ends the block if the text has changed, or the browser has made a selection of its own, as for Select all. */
  function clearIfOutdated(): void {
    if (!editor.current() || area.selectionStart !== area.selectionEnd) editor.clear();
  }

  function selection(): BlockSelection | undefined {
    clearIfOutdated();
    return editor.current();
  }

  function applyEdit(event: Event, edit: BlockEdit): void {
    const current = selection();
    if (!current) return;
    event.preventDefault();
    editor.edit(current, edit);
  }

  /** Repeats in every line the text that an input method or an input filter has inserted at the native caret. */
  function repeatInAllLines(from: BlockSelection): void {
    const length = area.value.length - from.text.length;
    const insert = area.value.slice(area.selectionEnd - length, area.selectionEnd);
    if (length <= 0) return;
    area.ownerDocument.execCommand('undo');
    editor.edit(from, { insert });
  }

  /** Runs before an input filter's listener, which may replace the text before `onBeforeInput` runs. */
  function rememberBlock(): void {
    if (!editor.isEditing() && !composingIn) typingIn = selection();
  }

  function onBeforeInput(event: InputEvent): void {
    if (editor.isEditing() || composingIn || !typingIn) return;
    const edit = editOf(event);
    if (!edit) editor.clear();
    else if (event.defaultPrevented) repeatInAllLines(typingIn);
    else applyEdit(event, edit);
  }

  function onCompositionEnd(): void {
    const from = composingIn;
    composingIn = undefined;
    if (from) repeatInAllLines(from);
  }

  function onCopy(event: ClipboardEvent): void {
    const current = selection();
    if (!current || !hasWidth(current.block)) return;
    event.preventDefault();
    event.clipboardData?.setData('text/plain', blockText(current.text, current.block, gridOf(area).tabSize));
    if (event.type === 'cut') editor.edit(current, { insert: '' });
  }

  // Backspace and Delete are handled here, because the browser may fire no input event at either end of the text.
  function onKeyDown(event: KeyboardEvent): void {
    if (event.isComposing || event.defaultPrevented || (event.shiftKey && event.key === 'Delete')) return;
    if (event.key === 'Backspace') applyEdit(event, { erase: 'backward' });
    if (event.key === 'Delete') applyEdit(event, { erase: 'forward' });
  }

  function onCompositionStart(): void {
    composingIn = selection();
  }

  function onSelect(): void {
    if (!editor.isEditing() && !composingIn) clearIfOutdated();
  }

  // Safari enables Cut and Copy only for a native selection, unless `beforecut` and `beforecopy` are cancelled.
  function onBeforeCopy(event: Event): void {
    if (editor.current()) event.preventDefault();
  }

  area.addEventListener('beforeinput', rememberBlock, { capture: true, signal });
  area.addEventListener('beforeinput', onBeforeInput, { signal });
  area.addEventListener('compositionstart', onCompositionStart, { signal });
  area.addEventListener('compositionend', onCompositionEnd, { signal });
  area.addEventListener('keydown', onKeyDown, { signal });
  area.addEventListener('select', onSelect, { signal });
  for (const type of ['copy', 'cut'] as const) {
    area.addEventListener(type, onCopy, { signal });
    area.addEventListener(`before${type}`, onBeforeCopy, { signal });
  }
}
