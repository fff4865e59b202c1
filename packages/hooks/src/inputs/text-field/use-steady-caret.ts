'use client';

import { useRef } from 'react';
import { focusedElement } from '../../base/focus/focusable.js';
import { useLayoutEffect } from '../../base/state/use-layout-effect.js';
import type { TextElement } from '../text-filter/watch-insertions.js';

interface Edit {
  readonly element: TextElement;
  readonly text: string;
  readonly caret: number;
}

function putCaretBack({ element, text, caret }: Edit): void {
  const { value, selectionEnd } = element;
  // Writing to an input leaves its caret at the end. If it is elsewhere, nothing was written.
  if (focusedElement(element) !== element || selectionEnd !== value.length) return;
  const keptStart = caret < text.length && value.startsWith(text.slice(0, caret));
  const place = keptStart ? caret : Math.max(value.length - (text.length - caret), 0);
  if (place !== selectionEnd) element.setSelectionRange(place, place);
}

/** Keeps the caret in place when the app refuses an edit, rewrites it or takes it late. Call the result on each edit. */
export function useSteadyCaret(text: string): (element: TextElement) => void {
  const pending = useRef<Edit>(undefined);
  useLayoutEffect(() => {
    if (pending.current) putCaretBack(pending.current);
    pending.current = undefined;
  }, [text]);

  return (element) => {
    if (element.selectionEnd === null) return;
    const edit = { element, text: element.value, caret: element.selectionEnd };
    pending.current = edit;
    // An edit that the app has not taken causes no render: React writes the old text back once the event is over.
    queueMicrotask(() => pending.current === edit && putCaretBack(edit));
  };
}
