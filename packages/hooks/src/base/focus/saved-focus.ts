import { moveFocus } from './move-focus.js';

type SelectionEnds = Parameters<Selection['setBaseAndExtent']>;

/** A focused element and its selection, saved so that both can be restored. */
export interface SavedFocus {
  readonly element: HTMLElement;
  /**
   * The selection in rich text. An input remembers its own, but rich text loses it when another text field is focused.
   */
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

/** Saves `element`, along with the selection if that lies inside the element's rich text. */
export function saveFocus(element: HTMLElement): SavedFocus {
  const selection = element.isContentEditable ? selectionNear(element) : undefined;
  return { element, selection: selection && element.contains(selection[0]) ? selection : undefined };
}

/** Restores the saved focus and selection. */
export function restoreFocus({ element, selection }: SavedFocus): void {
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
