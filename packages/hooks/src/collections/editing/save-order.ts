import type { Key } from '@rolltop/core';
import { attempt, isPromise } from './attempt.js';
import type { CellChange, EditReason } from './editing-options.js';

type SendCellChange<ItemKey extends Key> = (change: CellChange<ItemKey>, reason: EditReason) => unknown;

interface CellSaveLog<ItemKey extends Key> {
  /** The changes that are under way or saved, in the order in which they were sent. */
  readonly sent: CellChange<ItemKey>[];
  readonly pending: Set<CellChange<ItemKey>>;
}

/**
 * Lets a cell be saved again while an earlier save is pending, so that a save that hangs blocks nothing. If the earlier
 * save finishes last, it has overwritten the newer value, so the newer value is sent again.
 */
export function keepSaveOrder<ItemKey extends Key>(
  send: SendCellChange<ItemKey>,
  onFailed: (message: string) => void,
): { send: SendCellChange<ItemKey>; hasPendingSave(key: Key, column: string): boolean } {
  const cells = new Map<string, CellSaveLog<ItemKey>>();

  function sendInOrder(change: CellChange<ItemKey>, reason: EditReason): unknown {
    const result = send(change, reason);
    const id = JSON.stringify([change.key, change.column]);
    if (!isPromise(result)) {
      cells.get(id)?.sent.push(change);
      return result;
    }
    const cell = cells.get(id) ?? { sent: [], pending: new Set() };
    cells.set(id, cell);
    cell.sent.push(change);
    cell.pending.add(change);

    function end({ saved }: { saved: boolean }): void {
      cell.pending.delete(change);
      if (!saved) cell.sent.splice(cell.sent.indexOf(change), 1);
      if (cell.pending.size === 0) cells.delete(id);
      const newest = cell.sent.at(-1)!;
      if (!saved || newest === change || cell.pending.has(newest)) return;
      attempt(() => sendInOrder({ ...newest, previous: change.value }, 'edit'), { onDone() {}, onFailed });
    }
    const promise = Promise.resolve(result);
    void promise.then(
      () => end({ saved: true }),
      () => end({ saved: false }),
    );
    return promise;
  }
  return { send: sendInOrder, hasPendingSave: (key, column) => cells.has(JSON.stringify([key, column])) };
}
