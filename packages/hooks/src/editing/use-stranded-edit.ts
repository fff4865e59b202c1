'use client';

import type { Key } from '@rolltop/core';
import { useRef } from 'react';
import { type Behaviour, type CollectionState, isItemRow } from '../collection/collection-state.js';
import { encloses, focusedElement } from '../focus/focusable.js';
import { typedCharacter } from '../keyboard/keys.js';
import { useMessages } from '../messages/use-messages.js';
import { useCommand } from '../state/use-latest.js';
import { useLayoutEffect } from '../state/use-layout-effect.js';
import { editingMessages } from './messages.js';
import type { RowDrafts } from './use-drafts.js';

/** Keys that a user goes on pressing in the midst of a text. */
const WITHIN_TEXT = ['Backspace', 'Delete', 'Dead', 'Enter'];

/**
 * Fresh data may take the row that is being edited out of the view, which leaves focus in a neighbour. The rest of the
 * typing must not land there. If the row shows again before the user moves on, `resume` gets it.
 */
export function useStrandedEdit<Item, ItemKey extends Key>(
  state: CollectionState<Item, ItemKey>,
  drafts: ReadonlyMap<Key, RowDrafts>,
  resume: (row: number, column: string) => void,
): Behaviour {
  const { view, cursor, viewport } = state;
  const say = useMessages(editingMessages);
  const stranded = useRef(false);
  const hasFocus = (): boolean =>
    viewport.element !== null && encloses(viewport.element, focusedElement(viewport.element));

  const onReturn = useCommand((row: number, column: string) => {
    stranded.current = false;
    if (hasFocus()) resume(row, column);
  });
  const onLeft = useCommand((key: Key) => {
    const [column] = [...(drafts.get(key) ?? [])].find(([, { status }]) => status === 'open') ?? [];
    if (column === undefined || view.indexOf(key) !== -1) return;
    stranded.current = true;
    state.notify(say('editing.stranded'));
    state.whenShown(key, (row) => onReturn(row, column));
  });

  const key = drafts.size > 0 && cursor && isItemRow(state, cursor.row) ? view.keyAt(cursor.row) : undefined;
  const last = useRef(key);
  useLayoutEffect(() => {
    if (last.current !== undefined && last.current !== key) onLeft(last.current);
    last.current = key;
  }, [key, onLeft]);

  return {
    onKey(event) {
      const typing = stranded.current && (typedCharacter(event) !== undefined || WITHIN_TEXT.includes(event.key));
      if (event.key !== 'Shift') stranded.current = typing && event.key !== 'Enter';
      return typing;
    },
    onClick: () => (stranded.current = false),
  };
}
