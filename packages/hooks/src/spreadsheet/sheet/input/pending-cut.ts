import type { ClipboardContent } from '@rolltop/core';
import type { SheetCut, RemoveMoved } from '@rolltop/core/internal/spreadsheet';

/** A cut, with what it put on the clipboard. */
export interface PendingCut extends SheetCut {
  readonly content: ClipboardContent;
  readonly remove: RemoveMoved | undefined;
}

/**
 * The latest cut, which all sheets share because there is one clipboard. Its sheet holds the strong reference, and this
 * one is weak so that it does not keep that sheet alive.
 */
let latest: WeakRef<PendingCut> | undefined;

/** The cut that waits for a paste, unless its cells have changed since. */
function pendingCut(): PendingCut | undefined {
  const cut = latest?.deref();
  return cut && cut.state.cut === cut ? cut : undefined;
}

/** Cancels the pending cut, and leaves its cells unchanged. Returns whether there was a cut. */
export function cancelCut(): boolean {
  const cut = pendingCut();
  cut?.state.setCut(undefined);
  return cut !== undefined;
}

export function startCut(cut: PendingCut): void {
  cancelCut();
  latest = new WeakRef(cut);
  cut.state.setCut(cut);
}

/** The system's clipboard may change line ends and no-break spaces. */
const normalize = (text: string): string => text.replaceAll('\r\n', '\n').replaceAll('\u00a0', ' ').trimEnd();
const isOwnMarkup = (html: string): boolean => html.includes('data-rolltop');

/**
 * Returns the pending cut if `pasted` is its content. Other content means that the user has copied something else
 * since, which cancels the cut.
 */
export function cutFor(pasted: ClipboardContent): PendingCut | undefined {
  const cut = pendingCut();
  if (!cut) return undefined;
  const { text, html } = cut.content;
  const isSameSource = pasted.html === '' || isOwnMarkup(pasted.html) === isOwnMarkup(html);
  if (isSameSource && normalize(pasted.text) === normalize(text)) return cut;
  cancelCut();
  return undefined;
}
