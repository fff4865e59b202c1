'use client';

import { type DOMAttributes, useRef, useState } from 'react';
import { containsDeep, focusableIn, focusedElement } from '../../../base/focus/focusable.js';
import { moveFocus } from '../../../base/focus/move-focus.js';
import type { Viewport } from '../../../base/scrolling/viewport.js';
import { useLayoutEffect } from '../../../base/state/use-layout-effect.js';
import { useStableCallback } from '../../../base/state/use-stable-callback.js';
import { ACTIVE_CELL } from './targets.js';

export interface SheetFocus {
  readonly focused: boolean;
  readonly focusProps: DOMAttributes<HTMLElement>;
  /** Focuses the active cell's input. With `byTouch` it focuses the cell itself, so no on-screen keyboard opens. */
  enter(options?: { readonly byTouch?: boolean }): void;
  /** Moves focus from the input to its cell, so that the browser's own Tab or Shift+Tab does not land on that cell. */
  release(): void;
}

/** Keeps focus in the active cell's input, so that the first keystroke or composition has somewhere to land. */
export function useSheetFocus(viewport: Viewport): SheetFocus {
  const [focused, setFocused] = useState(false);
  const hasFocus = useRef(false);
  /** Whether focus belongs on the cell itself, and not on the idle input inside it. */
  const restsOnCell = useRef(false);

  const focusActiveCell = useStableCallback(() => {
    const grid = viewport.element;
    const cell = grid?.querySelector<HTMLElement>(ACTIVE_CELL);
    const editor = cell?.querySelector('[data-status]');
    const now = editor && focusedElement(editor);
    const isDormant = editor?.getAttribute('data-status') === 'dormant';
    if (editor && !isDormant && containsDeep(editor, now ?? null)) return;
    const input = editor && !(restsOnCell.current && isDormant) ? focusableIn(editor)[0] : undefined;
    moveFocus(input ?? cell ?? grid, { preventScroll: true });
  });

  // React fires no blur while it commits, so `hasFocus` is still set when the focused input has just been removed.
  useLayoutEffect(() => {
    const grid = viewport.element;
    if (!hasFocus.current || !grid) return;
    const now = focusedElement(grid);
    if (!now || (now === grid && grid.tabIndex < 0)) focusActiveCell();
  });

  return {
    focused,
    enter: useStableCallback(({ byTouch = false }: { byTouch?: boolean } = {}) => {
      restsOnCell.current = byTouch;
      focusActiveCell();
    }),
    release: useStableCallback(() => {
      restsOnCell.current = true;
      focusActiveCell();
    }),
    focusProps: {
      onFocus({ target, currentTarget }) {
        hasFocus.current = true;
        setFocused(true);
        if (target === currentTarget || target.matches(ACTIVE_CELL)) focusActiveCell();
      },
      onBlur({ currentTarget, relatedTarget }) {
        if (containsDeep(currentTarget, relatedTarget ?? focusedElement(currentTarget))) return;
        hasFocus.current = false;
        restsOnCell.current = false;
        setFocused(false);
      },
    },
  };
}
