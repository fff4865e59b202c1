import type { TextFilterContext, TextSource } from './text-filter.js';

/** An element that the user types text into. */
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

/**
 * Passes each text that the user inserts into `element` through `filterText`. Returns a function that stops watching.
 */
export function watchInsertions(
  element: TextElement,
  filterText: (text: string, context: TextFilterContext) => string,
): () => void {
  let replacing = false;

  function replace(text: string): void {
    // Safari fires `beforeinput` for a script's edit too, which must not be filtered again.
    replacing = true;
    replaceSelection(element, text);
    replacing = false;
  }

  function filterAt(start: number, end: number, text: string, source: TextSource): string {
    return filterText(text, { before: element.value.slice(0, start), after: element.value.slice(end), source });
  }

  function onBeforeInput(event: InputEvent): void {
    const text = insertedBy(event, element);
    if (!text || replacing || element.readOnly || event.defaultPrevented || !event.cancelable) return;
    const { length } = element.value;
    const filtered = filterAt(
      element.selectionStart ?? length,
      element.selectionEnd ?? length,
      text,
      sourceOf(event.inputType),
    );
    if (filtered === text) return;
    event.preventDefault();
    if (filtered) replace(filtered);
  }

  // A composition cannot be cancelled, and an edit while it lasts would break it.
  function onCompositionEnd({ data }: CompositionEvent): void {
    const end = element.selectionEnd;
    if (!data || end === null || !element.value.endsWith(data, end)) return;
    const filtered = filterAt(end - data.length, end, data, 'compose');
    if (filtered === data) return;
    element.setSelectionRange(end - data.length, end);
    replace(filtered);
  }

  const listening = new AbortController();
  const target: HTMLElement = element;
  target.addEventListener('beforeinput', onBeforeInput, { signal: listening.signal });
  target.addEventListener('compositionend', onCompositionEnd, { signal: listening.signal });
  return () => listening.abort();
}
