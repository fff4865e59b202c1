'use client';

import type { HTMLAttributes } from 'react';
import type { Orientation } from '../../base/focus/next-by-key.js';
import { type RovingFocusProps, useRovingFocus } from '../../base/focus/use-roving-focus.js';

export interface ToolbarOptions {
  /** The direction that the controls and the arrow keys run in. @defaultValue 'horizontal' */
  orientation?: Orientation;
}

export interface ToolbarResult {
  /** For the element around the controls, which need no props of their own. */
  toolbarProps: HTMLAttributes<HTMLElement> & RovingFocusProps;
}

/** Makes any controls one tab stop, with arrow keys between them. */
export function useToolbar({ orientation = 'horizontal' }: ToolbarOptions = {}): ToolbarResult {
  const rovingProps = useRovingFocus({ axis: orientation });
  return { toolbarProps: { ...rovingProps, role: 'toolbar', 'aria-orientation': orientation } };
}
