import { moveFocus } from './move-focus.js';

type SelectionEnds = Parameters<Selection['setBaseAndExtent']>;

/** Where the user was working. */
export interface FocusPlace {
  readonly element: HTMLElement;
  /** The ends of the selection in rich text. An input keeps its own, but rich text loses it to the next text field. */
  readonly selection?: SelectionEnds;
}

function selectionNear(element: HTMLElement): SelectionEnds | undefined {
  const selection = element.ownerDocument.getSelection();
  if (!selection?.anchorNode || !selection.focusNode) return undefined;
  // A mounted element's root is a document or a shadow root.
  const root = element.getRootNode() as ShadowRoot;
  const range = root.host && selection.getComposedRanges?.({ shadowRoots: [root] })[0];
  if (!range) return [selection.anchorNode, selection.anchorOffset, selection.focusNode, selection.focusOffset];
  const start = [range.startContainer, range.startOffset] as const;
  const end = [range.endContainer, range.endOffset] as const;
  return selection.direction === 'backward' ? [...end, ...start] : [...start, ...end];
}

/** The element, with the selection if that is in it. */
export function placeIn(element: HTMLElement): FocusPlace {
  const selection = element.isContentEditable ? selectionNear(element) : undefined;
  return { element, selection: selection && element.contains(selection[0]) ? selection : undefined };
}

/** Puts focus and selection back. */
export function restorePlace({ element, selection }: FocusPlace): void {
  moveFocus(element, { preventScroll: true });
  if (!selection) return;
  const [anchor, anchorOffset, focus, focusOffset] = selection;
  // The text may have changed since, and an offset past its end would throw.
  const exists = (node: Node, offset: number): boolean =>
    element.contains(node) && offset <= (node.nodeValue?.length ?? node.childNodes.length);
  if (exists(anchor, anchorOffset) && exists(focus, focusOffset)) {
    element.ownerDocument.getSelection()?.setBaseAndExtent(...selection);
  }
}
