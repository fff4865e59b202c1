'use client';

import { useRef } from 'react';
import { focusedElement } from '../../base/focus/focusable.js';
import { useLayoutEffect } from '../../base/state/use-layout-effect.js';
import type { TextElement } from '../text-filter/watch-insertions.js';

interface CaretEdit {
  readonly element: TextElement;
  readonly text: string;
  readonly caret: number;
}

function restoreCaret({ element, text, caret }: CaretEdit): void {
  const { value, selectionEnd } = element;
  // Writing to an input leaves its caret at the end. If it is elsewhere, nothing was written.
  if (focusedElement(element) !== element || selectionEnd !== value.length) return;
  const keptStart = caret < text.length && value.startsWith(text.slice(0, caret));
  const position = keptStart ? caret : Math.max(value.length - (text.length - caret), 0);
  if (position !== selectionEnd) element.setSelectionRange(position, position);
}

/**
 * Keeps the caret in place when the app rejects, rewrites or delays an edit. Call the returned function on each edit.
 */
export function useSteadyCaret(text: string): (element: TextElement) => void {
  const pending = useRef<CaretEdit>(undefined);
  useLayoutEffect(() => {
    if (pending.current) restoreCaret(pending.current);
    pending.current = undefined;
  }, [text]);

  return (element) => {
    if (element.selectionEnd === null) return;
    const edit = { element, text: element.value, caret: element.selectionEnd };
    pending.current = edit;
    // An edit that the app has not accepted causes no render: React restores the previous text after the event.
    queueMicrotask(() => {
      if (pending.current === edit) restoreCaret(edit);
    });
  };
}
