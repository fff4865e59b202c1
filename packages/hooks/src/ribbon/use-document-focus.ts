'use client';

import { type MouseEvent, type RefObject, useEffect, useRef } from 'react';
import { encloses, FOCUSABLE, focusedElement, isShown, LAYER, originOf, tabStopsIn } from '../focus/focusable.js';
import { useCommand } from '../state/use-latest.js';

interface Place {
  readonly element: HTMLElement;
  /** The ends of the selection in rich text, which a text field in the ribbon would take over. */
  readonly selection?: Parameters<Selection['setBaseAndExtent']>;
}

function placeIn(element: HTMLElement): Place {
  const { anchorNode, anchorOffset = 0, focusNode, focusOffset = 0 } = element.ownerDocument.getSelection() ?? {};
  const isOwn = element.isContentEditable && anchorNode && focusNode && element.contains(anchorNode);
  return { element, selection: isOwn ? [anchorNode, anchorOffset, focusNode, focusOffset] : undefined };
}

function restore({ element, selection }: Place): void {
  element.focus({ preventScroll: true });
  if (!selection) return;
  const [anchor, anchorOffset, focus, focusOffset] = selection;
  // The text may have changed since, and an offset past its end would throw.
  const holds = (node: Node, offset: number): boolean =>
    element.contains(node) && offset <= (node.nodeValue?.length ?? node.childNodes.length);
  if (holds(anchor, anchorOffset) && holds(focus, focusOffset))
    element.ownerDocument.getSelection()?.setBaseAndExtent(...selection);
}

/** Whether the event comes from a popup in the ribbon that is not one of its own. */
function isInPopup({ target, currentTarget: root }: MouseEvent): boolean {
  // A pointer always lands on an element.
  const layer = (target as Element).closest(LAYER);
  return layer !== null && root.contains(layer) && !layer.matches('[data-ribbon-content], [data-ribbon-body]');
}

/** Whether a click ticks a checkbox or a switch in the ribbon, which is then done with, as a toggle is. */
export function ticksBox(event: MouseEvent): boolean {
  // A pointer always lands on an element.
  const target = event.target as Element;
  return target.matches('input[type=checkbox]') && event.currentTarget.contains(target) && !isInPopup(event);
}

/** Whether a press in the ribbon is on something that works only with focus, such as a field or an app's popup. */
export function needsFocus(event: MouseEvent): boolean {
  if (isInPopup(event)) return true;
  // A pointer always lands on an element.
  const [control, root] = [(event.target as Element).closest(FOCUSABLE), event.currentTarget];
  if (!control || !root.contains(control)) return false;
  return !control.matches('button:not([role=tab], [role=combobox], [aria-haspopup])');
}

/** Remembers where the user last worked outside `root`. The result goes back there, and says whether it could. */
export function useDocumentFocus(
  root: HTMLElement | null,
  documentRef: RefObject<HTMLElement | null> | undefined,
): () => boolean {
  const last = useRef<Place>(undefined);
  const isDocument = useCommand((element: Element) =>
    documentRef?.current ? encloses(documentRef.current, element) : root !== null && !encloses(root, element),
  );
  useEffect(() => {
    const onFocusOut = (event: Event): void => {
      const element = originOf(event);
      if (element && isDocument(element)) last.current = placeIn(element);
    };
    // Focus that moves within a shadow root is not reported outside it.
    const trees = root ? [root.ownerDocument, root.getRootNode()] : [];
    for (const tree of trees) tree.addEventListener('focusout', onFocusOut, true);
    return () => trees.forEach((tree) => tree.removeEventListener('focusout', onFocusOut, true));
  }, [root, isDocument]);

  return useCommand(() => {
    const focused = root && focusedElement(root);
    if (focused && isDocument(focused)) return true;
    const named = documentRef?.current;
    const entry = named && (named.matches(FOCUSABLE) ? named : tabStopsIn(named)[0]);
    const place = last.current && isShown(last.current.element) ? last.current : entry && { element: entry };
    if (place) restore(place);
    return Boolean(place);
  });
}
