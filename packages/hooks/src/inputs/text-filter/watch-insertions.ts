import type { TextFilterContext, TextSource } from './text-filter.js';

export type TextElement = HTMLInputElement | HTMLTextAreaElement;

function sourceOf(inputType: string): TextSource {
  if (inputType === 'insertFromDrop') return 'drop';
  return inputType.startsWith('insertFromPaste') ? 'paste' : 'type';
}

function insertedBy(event: InputEvent, element: TextElement): string | undefined {
  const { inputType, data, dataTransfer } = event;
  if (!inputType.startsWith('insert') || inputType.includes('Composition')) return undefined;
  // In a one-line input, Enter is reported as a line break but submits the form.
  if (inputType === 'insertLineBreak') return element.localName === 'textarea' ? '\n' : undefined;
  return data ?? dataTransfer?.getData('text/plain');
}

export function replaceSelection(element: TextElement, text: string): void {
  element.focus();
  // Though deprecated, this is the only way to edit that the browser's undo history records.
  if (element.ownerDocument.execCommand(text ? 'insertText' : 'delete', false, text)) return;
  element.setRangeText(text, element.selectionStart ?? 0, element.selectionEnd ?? 0, 'end');
  element.dispatchEvent(new Event('input', { bubbles: true }));
}

/** Lets `revise` change each text that the user puts into `element`, until the result is called. */
export function watchInsertions(
  element: TextElement,
  revise: (text: string, context: TextFilterContext) => string,
): () => void {
  let replacing = false;

  function replace(text: string): void {
    // Safari reports a script's edit as it does the user's.
    replacing = true;
    replaceSelection(element, text);
    replacing = false;
  }

  function reviseAt(start: number, end: number, text: string, source: TextSource): string {
    return revise(text, { before: element.value.slice(0, start), after: element.value.slice(end), source });
  }

  function onBeforeInput(event: InputEvent): void {
    const text = insertedBy(event, element);
    if (!text || replacing || element.readOnly || event.defaultPrevented || !event.cancelable) return;
    const { length } = element.value;
    const kept = reviseAt(
      element.selectionStart ?? length,
      element.selectionEnd ?? length,
      text,
      sourceOf(event.inputType),
    );
    if (kept === text) return;
    event.preventDefault();
    if (kept) replace(kept);
  }

  // A composition cannot be cancelled, and an edit while it lasts would break it.
  function onCompositionEnd({ data }: CompositionEvent): void {
    const end = element.selectionEnd;
    if (!data || end === null || !element.value.endsWith(data, end)) return;
    const kept = reviseAt(end - data.length, end, data, 'compose');
    if (kept === data) return;
    element.setSelectionRange(end - data.length, end);
    replace(kept);
  }

  const listening = new AbortController();
  const target: HTMLElement = element;
  target.addEventListener('beforeinput', onBeforeInput, { signal: listening.signal });
  target.addEventListener('compositionend', onCompositionEnd, { signal: listening.signal });
  return () => listening.abort();
}
