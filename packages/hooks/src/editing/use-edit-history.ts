'use client';

import type { Key } from '@rolltop/core';
import { useRef } from 'react';
import { useCommand } from '../state/use-latest.js';
import type { CellChange, EditingOptions, EditReason } from './editing-options.js';

const REMEMBERED = 1000;

export interface Outcome {
  onPending?(): void;
  onSaved(): void;
  /** Gets the error's message, or `''`. */
  onFailed(message: string): void;
}

interface EditHistory<ItemKey extends Key> {
  /** Hands a change to the app, and remembers it once it is saved. */
  save(change: CellChange<ItemKey>, outcome: Outcome): void;
  /** Hands the app the opposite of the last change, or that of the last undo, once no change is under way. */
  travel(reason: 'undo' | 'redo', outcomeOf: (change: CellChange<ItemKey>) => Outcome): void;
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : '');

/** Sends changes through `onEdit`, sync or async, and keeps the way back. */
export function useEditHistory<ItemKey extends Key>(
  onEdit: EditingOptions<never, ItemKey>['onEdit'],
): EditHistory<ItemKey> {
  const stacks = useRef<Record<'undo' | 'redo', CellChange<ItemKey>[]>>({ undo: [], redo: [] });
  const underWay = useRef({ count: 0, queued: [] as (() => void)[] });

  const send = useCommand((change: CellChange<ItemKey>, reason: EditReason, outcome: Outcome) => {
    let result: unknown;
    try {
      result = onEdit?.(change, { reason });
    } catch (error) {
      return outcome.onFailed(messageOf(error));
    }
    if (typeof result !== 'object' || result === null || !('then' in result)) return outcome.onSaved();
    outcome.onPending?.();
    const sent = underWay.current;
    sent.count++;
    function onFailed(error: unknown): void {
      // What waits was meant for this change, and would now hit an earlier one.
      sent.queued = [];
      outcome.onFailed(messageOf(error));
    }
    void Promise.resolve(result)
      .then(outcome.onSaved, onFailed)
      .finally(() => {
        sent.count--;
        while (sent.count === 0 && sent.queued.length > 0) sent.queued.shift()!();
      });
  });

  const opposite = (change: CellChange<ItemKey>): CellChange<ItemKey> => ({
    ...change,
    value: change.previous,
    previous: change.value,
  });

  return {
    save(change, outcome) {
      function onSaved(): void {
        stacks.current = { undo: [...stacks.current.undo.slice(1 - REMEMBERED), opposite(change)], redo: [] };
        outcome.onSaved();
      }
      send(change, 'edit', { ...outcome, onSaved });
    },
    travel: function travel(reason, outcomeOf) {
      if (underWay.current.count > 0) return void underWay.current.queued.push(() => travel(reason, outcomeOf));
      const change = onEdit && stacks.current[reason].pop();
      if (!change) return;
      const outcome = outcomeOf(change);
      send(change, reason, {
        onSaved() {
          stacks.current[reason === 'undo' ? 'redo' : 'undo'].push(opposite(change));
          outcome.onSaved();
        },
        onFailed(message) {
          stacks.current[reason].push(change);
          outcome.onFailed(message);
        },
      });
    },
  };
}
