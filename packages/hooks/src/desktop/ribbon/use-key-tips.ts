'use client';

import { type CSSProperties, type HTMLAttributes, useEffect, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { requestCommit } from '../../base/focus/commit-request.js';
import { focusedElement, isShown } from '../../base/focus/focusable.js';
import { moveFocus } from '../../base/focus/move-focus.js';
import { announce } from '../../base/messages/announce.js';
import { useMessages } from '../../base/messages/use-messages.js';
import type { ElementProps } from '../../base/props/element-props.js';
import { useStableCallback } from '../../base/state/use-stable-callback.js';
import {
  activate,
  collapsedGroupOf,
  isHiddenOrDisabled,
  type KeyTipTarget,
  keyTipTargets,
  levelOpenedBy,
  opensLevel,
} from './key-tip-targets.js';
import { ribbonMessages } from './messages.js';
import { watchAlt } from './watch-alt.js';

/** The key tips that show now. */
export interface RibbonKeyTips {
  /**
   * The React key of the tips' layer. It changes at each level, so that the layer remounts above a newly opened popup.
   */
  readonly key: number;
  readonly layerProps: ElementProps;
  readonly tips: readonly { readonly keys: string; readonly props: HTMLAttributes<HTMLElement> }[];
}

interface KeyTipOptions {
  /** Whether this ribbon or its document has focus, and so answers Alt before other ribbons on the page. */
  hasPriority: () => boolean;
  onEnter: () => void;
  onExit: () => void;
}

interface KeyTipState {
  /** The levels that the user has gone through, from the ribbon itself. */
  readonly path: readonly HTMLElement[];
  readonly targets: readonly KeyTipTarget[];
  readonly typed: string;
}

const LAYER_STYLE: CSSProperties = {
  inset: 0,
  width: 0,
  height: 0,
  margin: 0,
  padding: 0,
  border: 0,
  overflow: 'visible',
};

function showLayer(layer: HTMLElement | null): void {
  layer?.togglePopover(true);
}

/** Returns the letter or digit of a key. On a non-Latin keyboard layout, the key's physical position decides. */
function keyOf({ key, code }: KeyboardEvent): string | undefined {
  return /^[a-z\d]$/i.test(key) ? key.toUpperCase() : /^(?:Key|Digit)(.)$/.exec(code)?.[1];
}

/** Manages key tips: the letters that Alt shows over a ribbon's controls, which lead level by level to any control. */
export function useKeyTips(
  root: HTMLElement | null,
  { hasPriority, onEnter, onExit }: KeyTipOptions,
): RibbonKeyTips | undefined {
  const [shown, setShown] = useState<KeyTipState>();
  const translate = useMessages(ribbonMessages);
  const hide = useStableCallback(() => setShown(undefined));
  // The tips are hidden on cleanup, because state survives when an `<Activity>` hides the ribbon.
  useEffect(() => hide, [hide]);

  const previousFocus = useRef<HTMLElement | null>(null);

  /** Leaves key tips, and returns focus to where it was before, which need not be the document. */
  function exit(): void {
    onExit();
    moveFocus(previousFocus.current, { preventScroll: true });
  }

  function show(path: readonly HTMLElement[]): void {
    const scope = path.at(-1);
    const targets = scope ? keyTipTargets(scope) : [];
    // The level is rendered synchronously, so that the next key of a quickly typed sequence finds it in place.
    flushSync(() => setShown(scope && { path, targets, typed: '' }));
    const tips = targets
      .filter(({ drawn }) => drawn)
      .map(({ keys, label }) => `${keys} ${label}`)
      .join(', ');
    if (scope) announce(scope, translate('ribbon.keyTips', { tips }));
  }

  /** Activates a control, and returns the new path of levels, which is empty if the control ends the key tips. */
  function choose(control: HTMLElement, from: readonly HTMLElement[]): readonly HTMLElement[] {
    if (control.ariaDisabled === 'true' || isHiddenOrDisabled(control)) return from;
    const group = collapsedGroupOf(control);
    const path = group ? choose(group, from) : from;
    const hasNextLevel = opensLevel(control);
    // An expanded group's button is hidden and is not clicked, but its keys still lead to the group's controls.
    if (isShown(control)) flushSync(() => activate(control));
    else if (!control.matches('[data-ribbon-trigger]')) return path;
    const level = hasNextLevel && levelOpenedBy(control);
    return level ? [...path, level] : [];
  }

  const onKeyDown = useStableCallback((event: KeyboardEvent) => {
    if (!shown || /^(Alt|Shift|F10)$/.test(event.key)) return;
    const { path, targets } = shown;
    const key = event.ctrlKey || event.metaKey ? undefined : keyOf(event);
    if (!key && event.key !== 'Escape') return hide();
    // This Escape is not stopped, so that it also closes the popup that the tips are in.
    const closesPopup = !key && !shown.typed && path.length > 1 && path.at(-1)!.closest(':popover-open');
    if (closesPopup && root?.contains(closesPopup)) return show(path.slice(0, -1));
    event.preventDefault();
    event.stopImmediatePropagation();
    if (!key) {
      if (!shown.typed && path.length === 1) exit();
      return show(shown.typed ? path : path.slice(0, -1));
    }
    if (event.repeat) return;
    const typed = shown.typed + key;
    const match = targets.find(({ keys }) => keys.startsWith(typed));
    if (match?.keys === typed) show(choose(match.element, path));
    else if (match) flushSync(() => setShown({ ...shown, typed }));
  });

  const onTap = useStableCallback(() => {
    if (shown) exit();
    else {
      if (root) requestCommit(root);
      previousFocus.current = root && !hasPriority() ? focusedElement(root) : null;
      onEnter();
    }
    show(shown || !root ? [] : [root]);
  });
  const stableHasPriority = useStableCallback(hasPriority);
  useEffect(() => (root ? watchAlt(root, stableHasPriority, onTap) : undefined), [root, stableHasPriority, onTap]);

  const scope = shown?.path.at(-1);
  useEffect(() => {
    if (!scope) return;
    const view = scope.ownerDocument.defaultView!;
    const listening = new AbortController();
    const options = { capture: true, signal: listening.signal };
    const reposition = (): void => setShown((now) => now && { ...now, targets: keyTipTargets(scope) });
    // The tips are positioned again in the next frame, by when a popup has been positioned.
    const frame = view.requestAnimationFrame(reposition);
    view.addEventListener('keydown', onKeyDown, options);
    view.addEventListener('scroll', reposition, options);
    view.addEventListener('pointerdown', hide, options);
    for (const type of ['blur', 'resize']) view.addEventListener(type, hide, { signal: listening.signal });
    return () => {
      view.cancelAnimationFrame(frame);
      listening.abort();
    };
  }, [scope, onKeyDown, hide]);

  return (
    shown && {
      key: shown.path.length,
      layerProps: { ref: showLayer, popover: 'manual', 'aria-hidden': true, style: LAYER_STYLE },
      tips: shown.targets
        .filter(({ keys, drawn }) => drawn && keys.startsWith(shown.typed))
        .map(({ keys, element, left, top }) => ({
          keys,
          props: {
            'data-disabled': element.ariaDisabled === 'true' ? '' : undefined,
            style: { position: 'fixed', left, top, translate: '-50% -50%', pointerEvents: 'none' },
          },
        })),
    }
  );
}
