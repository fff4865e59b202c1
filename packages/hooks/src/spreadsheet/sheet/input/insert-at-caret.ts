import { flushSync } from 'react-dom';
import { focusedElement } from '../../../base/focus/focusable.js';
import type { OpenEditState } from '../use-open-edit.js';

/** Inserts text at the caret of the text editor. The full editor then replaces the initial one-line input. */
export function insertAtCaret(editing: OpenEditState, grid: HTMLElement, target: EventTarget, text: string): void {
  const edit = editing.current()!;
  // The cast is safe: the control is an input or a text area, and both have the members that are used here.
  const input = target as HTMLTextAreaElement;
  const { value, selectionStart: start, selectionEnd: end } = input;
  const draft = { text: value.slice(0, start) + text + value.slice(end), status: 'open' } as const;
  if (!edit.draft.plain) {
    input.setRangeText(text, start, end, 'end');
    return editing.set({ ...edit, replacing: false, draft: { ...draft, entry: edit.draft.entry } });
  }
  flushSync(() => editing.set({ ...edit, replacing: false, draft: { ...draft, entry: { caret: 'end' } } }));
  const caret = start + text.replace(/\r\n/g, '\n').length;
  (focusedElement(grid) as HTMLTextAreaElement | null)?.setSelectionRange?.(caret, caret);
}
