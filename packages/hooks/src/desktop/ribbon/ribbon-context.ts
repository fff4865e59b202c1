'use client';

import { createContext, type MouseEvent, useContext } from 'react';
import { requestCommit } from '../../base/focus/commit-request.js';

/** What the groups and controls in a ribbon share with it. */
export interface RibbonScope {
  readonly root: HTMLElement | null;
  /** The id of the collapsed group whose popup is open. */
  readonly openGroup: string | undefined;
  readonly setOpenGroup: (id: string | undefined) => void;
  /** Closes the ribbon's popups and puts focus and selection back in the document. */
  readonly focusDocument: () => void;
}

/** Gives the `scope` from `useRibbon` to the groups and controls inside. */
export const RibbonContext = /* @__PURE__ */ createContext<RibbonScope | undefined>(undefined);

export function useRibbonScope(): RibbonScope {
  const scope = useContext(RibbonContext);
  if (!scope) throw new Error('Rolltop: ribbon groups and buttons go inside a Ribbon, or a RibbonContext.Provider.');
  return scope;
}

/** An `onMouseDown` handler that lets a control be clicked while focus and selection stay in the document. */
export function stayInDocument(event: MouseEvent): void {
  event.preventDefault();
  requestCommit(event.currentTarget);
}

export function keyTipProps(keyTip: string | undefined): { 'data-key-tip'?: string } {
  if (keyTip !== undefined && !/^[a-z\d]{1,2}$/i.test(keyTip)) {
    throw new RangeError(`Rolltop: keyTip "${keyTip}" cannot be typed. Use one or two of A to Z and 0 to 9.`);
  }
  return { 'data-key-tip': keyTip };
}
