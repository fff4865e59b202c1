'use client';

import { parseShortcut } from '@rolltop/core/internal/base';
import { type RefObject, useEffect, useState } from 'react';
import { containsDeep, eventTargetOf } from '../../base/focus/focusable.js';
import { usePageKeys } from '../../base/shortcuts/use-page-keys.js';
import { findByShortcut, toNodes } from '../../popups/menu/nodes.js';
import type { Command } from './command.js';

export interface CommandsOptions {
  /** Limits the shortcuts to while focus is inside this element. @defaultValue the whole page */
  scope?: RefObject<HTMLElement | null>;
}

/** Declares commands by name, and makes their shortcuts work whether or not any button or menu shows them. */
export function useCommands<Name extends string>(
  commands: Record<Name, Command>,
  { scope }: CommandsOptions = {},
): Readonly<Record<Name, Command>> {
  const all = Object.values<Command>(commands);
  // A mistyped shortcut throws here, and not at some later key press.
  for (const { shortcut } of all) if (shortcut) parseShortcut(shortcut, false);

  const [owner, setOwner] = useState<HTMLElement | null>(null);
  // eslint-disable-next-line react-hooks/exhaustive-deps, react-hooks/set-state-in-effect -- Any render may refill a ref.
  useEffect(() => setOwner(scope ? scope.current : document.documentElement));
  usePageKeys(owner, (event) => {
    if (scope && !(owner && containsDeep(owner, eventTargetOf(event) ?? null))) return undefined;
    const node = findByShortcut(toNodes(all, undefined), event);
    return node && (() => node.run?.('shortcut'));
  });
  return commands;
}
