'use client';

import { useEffect } from 'react';
import { tabStopsIn } from '../../base/focus/focusable.js';
import { activeElementNear } from '../../base/scrolling/row-elements.js';
import type { Viewport } from '../../base/scrolling/viewport.js';
import { placeOf } from './places.js';

/**
 * Takes the app's controls out of the tab order, except those in a cell that the user has entered. Returns a function
 * that restores them.
 */
export function hideTabbables(viewport: Viewport, root: Element, isGrid: boolean): () => void {
  const active = activeElementNear(root);
  const current = active ? placeOf(viewport, active, isGrid)?.element : undefined;
  const entered = current === active ? undefined : current;
  const isSkipped = (element: Element): boolean => {
    const place = placeOf(viewport, element, isGrid)?.element;
    return place !== undefined && (place === element ? entered !== undefined : place !== entered);
  };
  const hidden = tabStopsIn(root)
    .filter(isSkipped)
    .map((element) => [element, element.getAttribute('tabindex')] as const);
  for (const [element] of hidden) element.tabIndex = -1;
  return () => {
    for (const [element, tabIndex] of hidden) {
      if (tabIndex === null) element.removeAttribute('tabindex');
      else element.setAttribute('tabindex', tabIndex);
    }
  };
}

/**
 * Keeps a collection a single tab stop, whatever its rows contain. Links and buttons in the rows leave the tab order
 * only while the browser handles a Tab, so this adds no cost to scrolling and leaves the app's markup unchanged.
 */
export function useSingleTabStop(viewport: Viewport, isGrid: boolean): void {
  // The app may mount the element after the first render, for example after a spinner.
  const attached = viewport.element !== null;
  useEffect(() => {
    const document = viewport.element?.ownerDocument;
    if (!document) return;
    let restore: (() => void) | undefined;
    function release(): void {
      restore?.();
      restore = undefined;
    }
    function onKeyDown({ key }: KeyboardEvent): void {
      release();
      if (key !== 'Tab' || !viewport.element) return;
      restore = hideTabbables(viewport, viewport.element, isGrid);
      setTimeout(release);
    }
    document.addEventListener('keydown', onKeyDown, true);
    document.addEventListener('focusin', release, true);
    return () => {
      document.removeEventListener('keydown', onKeyDown, true);
      document.removeEventListener('focusin', release, true);
    };
  }, [viewport, isGrid, attached]);
}
