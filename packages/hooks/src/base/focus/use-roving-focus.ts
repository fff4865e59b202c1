'use client';

import { type KeyboardEvent, type RefCallback, useState } from 'react';
import { isComposing, logicalKey } from '../keyboard/keys.js';
import { useLayoutEffect } from '../state/use-layout-effect.js';
import { focusableIn, focusedElement, LAYER, isTextInput } from './focusable.js';
import { moveFocus } from './move-focus.js';
import { nextByKey, type Orientation } from './next-by-key.js';

interface RovingFocusOptions {
  axis: Orientation | 'both';
  /** A selector for the item that Tab lands on. Without a match, Tab lands on the item that was focused last. */
  entry?: string;
  /** Turns the hook off, for when an outer group handles the arrow keys. */
  passive?: boolean;
  onMove?: (item: HTMLElement) => void;
}

/** Props for an element whose controls share one tab stop, with arrow keys between them. */
export interface RovingFocusProps {
  ref: RefCallback<HTMLElement>;
  onKeyDown: (event: KeyboardEvent<HTMLElement>) => void;
}

/** Controls whose `tabindex` a group has set, as opposed to those that were never in the tab order. */
const managedControls = /* @__PURE__ */ new WeakSet<HTMLElement>();

/** Whether Tab or a group's arrows lead to the control. */
export function isKeyboardStop(control: HTMLElement): boolean {
  return managedControls.has(control) || control.getAttribute('tabindex') !== '-1';
}

/** The group's controls, without those in the popups that they open. */
function itemsOf(group: HTMLElement): HTMLElement[] {
  const layer = group.closest(LAYER);
  return focusableIn(group).filter((item) => item.closest(LAYER) === layer && isKeyboardStop(item));
}

/** Whether the control has its own use for the key, as a text field has until its caret reaches an end. */
function handlesKey(item: HTMLElement, key: string): boolean {
  const sideways = key === 'ArrowLeft' || key === 'ArrowRight';
  if (item.matches('select')) return !sideways;
  if (!isTextInput(item)) return false;
  // Other editable elements have no selection offsets, and so keep every key.
  const { selectionStart, selectionEnd, value } = item as HTMLInputElement;
  if (!sideways || selectionStart == null || selectionStart !== selectionEnd) return true;
  return selectionStart !== (key === 'ArrowLeft' ? 0 : value.length);
}

/** Keeps one tab stop in `group` as its controls come, go, hide and take focus. */
function keepOneTabStop(group: HTMLElement, entry: string | undefined): () => void {
  let last: HTMLElement | undefined;
  const update = (): void => {
    const items = itemsOf(group);
    const focused = focusedElement(group);
    last =
      items.find((item) => item === focused) ??
      items.find((item) => entry && item.matches(entry)) ??
      items.find((item) => item === last) ??
      items[0];
    for (const item of items) {
      managedControls.add(item);
      item.tabIndex = item === last ? 0 : -1;
    }
  };
  const changes = new MutationObserver(update);
  const sizes = new ResizeObserver(update);
  const attributeFilter = ['disabled', 'hidden', 'aria-checked', 'aria-selected'];
  changes.observe(group, { subtree: true, childList: true, attributeFilter });
  sizes.observe(group);
  const listening = new AbortController();
  for (const type of ['focusin', 'focusout']) group.addEventListener(type, update, { signal: listening.signal });
  update();
  return () => {
    changes.disconnect();
    sizes.disconnect();
    listening.abort();
  };
}

/** Makes the controls in an element one tab stop. The arrows, Home and End move between them. */
export function useRovingFocus({ axis, entry, passive = false, onMove }: RovingFocusOptions): RovingFocusProps {
  const [group, setGroup] = useState<HTMLElement | null>(null);
  useLayoutEffect(() => (group && !passive ? keepOneTabStop(group, entry) : undefined), [group, entry, passive]);
  return {
    ref: setGroup,
    onKeyDown(event) {
      const modified = event.altKey || event.ctrlKey || event.metaKey || event.shiftKey;
      if (passive || modified || event.defaultPrevented || isComposing(event)) return;
      const items = itemsOf(event.currentTarget);
      const index = items.findIndex((item) => item === event.target);
      const key = logicalKey(event);
      const next = index < 0 || handlesKey(items[index]!, key) ? undefined : nextByKey(items, index, key, axis);
      if (!next) return;
      event.preventDefault();
      moveFocus(next);
      onMove?.(next);
    },
  };
}
