'use client';

import type { Key } from '@rolltop/core';
import { useEffect, useRef, useState } from 'react';
import { containsDeep, focusedElement } from '../../base/focus/focusable.js';
import { typedCharacter } from '../../base/keyboard/keys.js';
import { useLayoutEffect } from '../../base/state/use-layout-effect.js';
import { useStableCallback } from '../../base/state/use-stable-callback.js';
import { type InputBehaviour, type CollectionState, isItemRow } from '../collection/collection-state.js';

/** Keys that are part of typing, besides the characters. */
const TYPING_KEYS = ['Backspace', 'Delete', 'Dead', 'Enter'];

/** Rows must not shift between the two presses of a double click. */
const DOUBLE_CLICK_MS = 600;

interface EditedRowOptions {
  /** Keeps a row in its place despite the sort and the filters. `undefined` releases the row. */
  readonly hold: ((key: Key | undefined) => void) | undefined;
  /** Called when the row leaves the view anyway, because the app or the server no longer lists it. */
  onOrphaned(key: Key): void;
  /** Called when the row comes back before the user has moved on. */
  onReturn(key: Key, row: number): void;
}

interface EditedRow {
  readonly begin: (key: Key) => void;
  readonly end: () => void;
  /** Whether the edited row has left the view. Focus is then on a neighbour, which must not receive further typing. */
  readonly orphaned: boolean;
  readonly behaviour: InputBehaviour;
}

/** The row that the user is working on: from the first edit in it until the cursor, or focus, leaves it. */
export function useEditedRow<Item, ItemKey extends Key>(
  state: CollectionState<Item, ItemKey>,
  { hold, onOrphaned, onReturn }: EditedRowOptions,
): EditedRow {
  const { view, cursor, cursorKey, viewport } = state;
  const [edited, setEdited] = useState<Key>();
  const setRow = useStableCallback((key: Key | undefined) => {
    setEdited(key);
    hold?.(key);
  });
  const end = useStableCallback(() => setRow(undefined));
  const active = edited !== undefined;
  const row = cursor && isItemRow(state, cursor.row) ? cursor.row : undefined;
  const left = active && cursorKey !== edited;
  const orphaned = active && !left && (row === undefined || view.keyAt(row) !== edited);

  /** The user's latest kind of input, which tells how the row was left. */
  const leftBy = useRef<'key' | 'pointer' | 'blur'>('key');
  useEffect(() => {
    const root = viewport.element;
    if (!active || !root) return;
    let timer: ReturnType<typeof setTimeout> | undefined;
    function onInput({ type }: Event): void {
      leftBy.current = type === 'pointerdown' ? 'pointer' : 'key';
    }
    function onFocusOut(): void {
      clearTimeout(timer);
      timer = setTimeout(() => {
        if (containsDeep(root!, focusedElement(root!))) return;
        leftBy.current = 'blur';
        end();
      });
    }
    leftBy.current = 'key';
    root.addEventListener('pointerdown', onInput, true);
    root.addEventListener('keydown', onInput, true);
    root.addEventListener('focusout', onFocusOut);
    return () => {
      clearTimeout(timer);
      root.removeEventListener('pointerdown', onInput, true);
      root.removeEventListener('keydown', onInput, true);
      root.removeEventListener('focusout', onFocusOut);
    };
  }, [active, viewport, end]);
  useLayoutEffect(() => {
    if (!left) return;
    if (leftBy.current !== 'pointer') return end();
    const timer = setTimeout(end, DOUBLE_CLICK_MS);
    return () => clearTimeout(timer);
  }, [left, cursorKey, end]);

  const before = useRef({ active, orphaned, row });
  const followRow = useStableCallback(() => {
    const was = before.current;
    before.current = { active, orphaned, row };
    if (orphaned && !was.orphaned) onOrphaned(edited);
    if (!was.active || orphaned || row === undefined || leftBy.current === 'blur') return;
    if (was.orphaned && active && !left) onReturn(edited, row);
    const { visible } = viewport.rows;
    const wasInView = visible && was.row !== undefined && was.row >= visible.first && was.row <= visible.last;
    const byKey = !active && leftBy.current === 'key';
    if (was.row !== row && (wasInView || byKey)) viewport.reveal({ row: () => row, align: 'nearest' });
  });
  useLayoutEffect(followRow, [followRow, active, orphaned, row]);

  return {
    begin: setRow,
    end,
    orphaned,
    behaviour: {
      onKey(event, from) {
        if (!orphaned) return false;
        if (event.key === 'Escape' || event.key === 'F2') state.setCursor(from);
        return typedCharacter(event) !== undefined || TYPING_KEYS.includes(event.key);
      },
    },
  };
}
