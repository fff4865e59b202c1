import { type BlockEdit, blockText, hasWidth } from '@rolltop/core/internal/desktop';
import type { BlockEditor, BlockSelection } from './block-editor.js';
import { gridOf } from './text-grid.js';

function editOf({ inputType, data, dataTransfer }: InputEvent): BlockEdit | undefined {
  if (/^delete\w+(Back|For)ward$/.test(inputType)) {
    return { erase: inputType.endsWith('Forward') ? 'forward' : 'backward' };
  }
  const text = data ?? dataTransfer?.getData('text/plain');
  return text && /^insert(Text|FromPaste)$/.test(inputType) ? { insert: text } : undefined;
}

/** Sends typing, erasing and the clipboard to every line of the block. Any other edit, such as undo, ends it. */
export function watchEditing(area: HTMLTextAreaElement, editor: BlockEditor, signal: AbortSignal): void {
  let typingIn: BlockSelection | undefined;
  let composingIn: BlockSelection | undefined;

  /** The block, unless the browser has since made a selection of its own, as for Select all. */
  function selection(): BlockSelection | undefined {
    if (!editor.current() || area.selectionStart !== area.selectionEnd) editor.clear();
    return editor.current();
  }

  function take(event: Event, edit: BlockEdit): void {
    const current = selection();
    if (!current) return;
    event.preventDefault();
    editor.edit(current, edit);
  }

  /** Repeats in every line what an input method or a filter has put in at the browser's one caret. */
  function spread(from: BlockSelection): void {
    const length = area.value.length - from.text.length;
    const insert = area.value.slice(area.selectionEnd - length, area.selectionEnd);
    if (length <= 0) return;
    area.ownerDocument.execCommand('undo');
    editor.edit(from, { insert });
  }

  /** Called ahead of a filter's own listener, which may replace the text before `onBeforeInput` hears of it. */
  function noteBlock(): void {
    if (!editor.isEditing() && !composingIn) typingIn = selection();
  }

  function onBeforeInput(event: InputEvent): void {
    if (editor.isEditing() || composingIn || !typingIn) return;
    const edit = editOf(event);
    if (!edit) editor.clear();
    else if (event.defaultPrevented) spread(typingIn);
    else take(event, edit);
  }

  function onCompositionEnd(): void {
    const from = composingIn;
    composingIn = undefined;
    if (from) spread(from);
  }

  function onCopy(event: ClipboardEvent): void {
    const current = selection();
    if (!current || !hasWidth(current.block)) return;
    event.preventDefault();
    event.clipboardData?.setData('text/plain', blockText(current.text, current.block, gridOf(area).tabSize));
    if (event.type === 'cut') editor.edit(current, { insert: '' });
  }

  // At either end of the text, where the browser's caret has nothing to erase, it may send no input event.
  function onKeyDown(event: KeyboardEvent): void {
    if (event.isComposing || event.defaultPrevented || (event.shiftKey && event.key === 'Delete')) return;
    if (event.key === 'Backspace') take(event, { erase: 'backward' });
    if (event.key === 'Delete') take(event, { erase: 'forward' });
  }

  area.addEventListener('beforeinput', noteBlock, { capture: true, signal });
  area.addEventListener('beforeinput', onBeforeInput, { signal });
  area.addEventListener('compositionstart', () => (composingIn = selection()), { signal });
  area.addEventListener('compositionend', onCompositionEnd, { signal });
  area.addEventListener('keydown', onKeyDown, { signal });
  area.addEventListener('select', () => editor.isEditing() || composingIn || selection(), { signal });
  for (const type of ['copy', 'cut'] as const) {
    area.addEventListener(type, onCopy, { signal });
    // Safari offers the clipboard only for a selection of its own, unless told otherwise.
    area.addEventListener(`before${type}`, (event) => editor.current() && event.preventDefault(), { signal });
  }
}
