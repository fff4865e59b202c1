'use client';

import type { Key } from '@rolltop/core';
import { useRef, useState } from 'react';
import { isCommandKey } from '../../base/keyboard/keys.js';
import { announce } from '../../base/messages/announce.js';
import { useMessages } from '../../base/messages/use-messages.js';
import { useLayoutEffect } from '../../base/state/use-layout-effect.js';
import { useStableCallback } from '../../base/state/use-stable-callback.js';
import type { InputBehaviour, CollectionState } from '../collection/collection-state.js';
import type { EditingApi, EditingOptions, UndoStep } from './editing-options.js';
import { editingMessages } from './messages.js';
import { type UndoDirection, UndoHistory } from './undo-history.js';

interface UndoHistoryResult {
  readonly history: UndoHistory;
  readonly behaviour: InputBehaviour;
  readonly api: Pick<EditingApi, 'undo' | 'redo' | 'canUndo' | 'canRedo' | 'addUndoStep'>;
}

/** A collection's undo history, with its keys and commands. */
export function useUndoHistory<Item, ItemKey extends Key>(
  { viewport, notify }: CollectionState<Item, ItemKey>,
  { onEdit, editable, onHistoryChange }: EditingOptions<Item, ItemKey>,
): UndoHistoryResult {
  const translate = useMessages(editingMessages);
  const [{ version, canUndo, canRedo }, setStatus] = useState({ version: 0, canUndo: false, canRedo: false });
  const onRejected = useStableCallback((message: string) => notify(message || translate('editing.failed')));
  const onRun = useStableCallback((direction: UndoDirection) => {
    const message = translate(direction === 'undo' ? 'editing.undone' : 'editing.redone');
    if (viewport.element) announce(viewport.element, message);
  });
  const [history] = useState(() => {
    const created: UndoHistory = new UndoHistory({
      onRun,
      onRejected,
      onChange: (next) => setStatus({ version: next, canUndo: created.can('undo'), canRedo: created.can('redo') }),
    });
    return created;
  });
  useLayoutEffect(() => history.rendered(version), [history, version]);

  const reported = useRef({ canUndo, canRedo });
  const report = useStableCallback(() => {
    if (reported.current.canUndo === canUndo && reported.current.canRedo === canRedo) return;
    reported.current = { canUndo, canRedo };
    onHistoryChange?.(reported.current);
  });
  useLayoutEffect(report, [report, canUndo, canRedo]);

  const takesKeys = editable !== false && (onEdit !== undefined || canUndo || canRedo);
  return {
    history,
    behaviour: {
      onKey(event) {
        if (!takesKeys || !(isCommandKey(event, 'z') || isCommandKey(event, 'y'))) return false;
        history.request(event.shiftKey || isCommandKey(event, 'y') ? 'redo' : 'undo');
        return true;
      },
    },
    api: {
      canUndo,
      canRedo,
      undo: useStableCallback(() => history.request('undo')),
      redo: useStableCallback(() => history.request('redo')),
      addUndoStep: useStableCallback((step: UndoStep) => {
        if (typeof step?.undo !== 'function' || typeof step.redo !== 'function') {
          throw new TypeError('Rolltop: addUndoStep takes an object with the functions undo and redo.');
        }
        history.add(step);
      }),
    },
  };
}
