'use client';

import { type MouseEvent, type RefObject, useEffect, useRef } from 'react';
import {
  containsDeep,
  FOCUSABLE,
  focusedElement,
  isShown,
  LAYER,
  eventTargetOf,
  tabStopsIn,
} from '../../base/focus/focusable.js';
import { type SavedFocus, saveFocus, restoreFocus } from '../../base/focus/saved-focus.js';
import { useStableCallback } from '../../base/state/use-stable-callback.js';

/** Whether the element is in a popup in the ribbon that is not one of the ribbon's own. */
export function isInPopup(element: Element, root: Element): boolean {
  const layer = element.closest(LAYER);
  return layer !== null && root.contains(layer) && !layer.matches('[data-ribbon-content], [data-ribbon-body]');
}

/** Whether a click ticks a checkbox or a switch in the ribbon, which returns focus to the document as a toggle does. */
export function isCheckboxClick(event: MouseEvent): boolean {
  // A pointer always lands on an element.
  const target = event.target as Element;
  return (
    target.matches('input[type=checkbox]') &&
    event.currentTarget.contains(target) &&
    !isInPopup(target, event.currentTarget)
  );
}

/** Whether a press in the ribbon is on something that works only with focus, such as a field or an app's popup. */
export function needsFocus(event: MouseEvent): boolean {
  // A pointer always lands on an element.
  const target = event.target as Element;
  const root = event.currentTarget;
  if (isInPopup(target, root)) return true;
  const control = target.closest(FOCUSABLE);
  if (!control || !root.contains(control)) return false;
  return !control.matches('button:not([role=tab], [role=combobox], [aria-haspopup])');
}

/**
 * Remembers where the user last worked outside `root`. The returned function restores focus there, and returns whether
 * it could.
 */
export function useDocumentFocus(
  root: HTMLElement | null,
  documentRef: RefObject<HTMLElement | null> | undefined,
): () => boolean {
  const last = useRef<SavedFocus>(undefined);
  const isDocument = useStableCallback((element: Element) => {
    if (documentRef?.current) return containsDeep(documentRef.current, element);
    // A modal dialog over the ribbon does not count as the document, because it has closed when focus must return.
    const dialog = element.closest('dialog:modal');
    return root !== null && !containsDeep(root, element) && (!dialog || containsDeep(dialog, root));
  });
  useEffect(() => {
    const onFocusOut = (event: Event): void => {
      const element = eventTargetOf(event);
      if (element && isDocument(element)) last.current = saveFocus(element);
    };
    // Focus that moves within a shadow root is not reported outside it.
    const trees = root ? [root.ownerDocument, root.getRootNode()] : [];
    for (const tree of trees) tree.addEventListener('focusout', onFocusOut, true);
    return () => trees.forEach((tree) => tree.removeEventListener('focusout', onFocusOut, true));
  }, [root, isDocument]);

  return useStableCallback(() => {
    const focused = root && focusedElement(root);
    if (focused && isDocument(focused)) return true;
    const named = documentRef?.current;
    const entry = named && (named.matches(FOCUSABLE) ? named : tabStopsIn(named)[0]);
    const place = last.current && isShown(last.current.element) ? last.current : entry && { element: entry };
    if (place) restoreFocus(place);
    return Boolean(place);
  });
}
