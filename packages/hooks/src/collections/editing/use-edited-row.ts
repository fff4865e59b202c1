'use client';

import type { Key } from '@rolltop/core';
import { useEffect, useRef, useState } from 'react';
import { encloses, focusedElement } from '../../base/focus/focusable.js';
import { typedCharacter } from '../../base/keyboard/keys.js';
import { useLayoutEffect } from '../../base/state/use-layout-effect.js';
import { useStableCallback } from '../../base/state/use-stable-callback.js';
import { type Behaviour, type CollectionState, isItemRow } from '../collection/collection-state.js';

/** Keys that a user goes on pressing in the midst of a text. */
const WITHIN_TEXT = ['Backspace', 'Delete', 'Dead', 'Enter'];

/** Rows must not shift between the two presses of a double click. */
const DOUBLE_CLICK_MS = 600;

interface RowListener {
  /** Keeps a row in its place under the sort and the filters, or with `undefined` lets it go. */
  readonly hold: ((key: Key | undefined) => void) | undefined;
  /** The row has left the view all the same, since the app or the server no longer lists it. */
  onLost(key: Key): void;
  /** It has come back before the user moved on. */
  onReturn(key: Key, row: number): void;
}

interface EditedRow {
  readonly begin: (key: Key) => void;
  readonly end: () => void;
  /** Whether focus has fallen to a neighbour, where the rest of the typing must not land. */
  readonly lost: boolean;
  readonly behaviour: Behaviour;
}

/** The row that the user is working on: from the first edit in it until the cursor, or focus, leaves it. */
export function useEditedRow<Item, ItemKey extends Key>(
  state: CollectionState<Item, ItemKey>,
  { hold, onLost, onReturn }: RowListener,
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
  const lost = active && !left && (row === undefined || view.keyAt(row) !== edited);

  /** How the user last acted, which is how the row was left if it was. */
  const leftBy = useRef<'key' | 'pointer' | 'blur'>('key');
  useEffect(() => {
    const root = viewport.element;
    if (!active || !root) return;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const onInput = ({ type }: Event): void => void (leftBy.current = type === 'pointerdown' ? 'pointer' : 'key');
    function onFocusOut(): void {
      clearTimeout(timer);
      timer = setTimeout(() => {
        if (encloses(root!, focusedElement(root!))) return;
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

  const before = useRef({ active, lost, row });
  const followRow = useStableCallback(() => {
    const was = before.current;
    before.current = { active, lost, row };
    if (lost && !was.lost) onLost(edited);
    if (!was.active || lost || row === undefined || leftBy.current === 'blur') return;
    if (was.lost && active && !left) onReturn(edited, row);
    const { visible } = viewport.rows;
    const wasInView = visible && was.row !== undefined && was.row >= visible.first && was.row <= visible.last;
    const byKey = !active && leftBy.current === 'key';
    if (was.row !== row && (wasInView || byKey)) viewport.reveal({ row: () => row, align: 'nearest' });
  });
  useLayoutEffect(followRow, [followRow, active, lost, row]);

  return {
    begin: setRow,
    end,
    lost,
    behaviour: {
      onKey(event, from) {
        if (!lost) return false;
        if (event.key === 'Escape' || event.key === 'F2') state.setCursor(from);
        return typedCharacter(event) !== undefined || WITHIN_TEXT.includes(event.key);
      },
    },
  };
}
