import type { Key } from '@rolltop/core';
import { attempt, isPromise } from './attempt.js';
import type { CellChange, EditReason } from './editing-options.js';

type Send<ItemKey extends Key> = (change: CellChange<ItemKey>, reason: EditReason) => unknown;

interface CellSaves<ItemKey extends Key> {
  /** The changes that are under way or saved, in the order in which they were sent. */
  readonly sent: CellChange<ItemKey>[];
  readonly pending: Set<CellChange<ItemKey>>;
}

/**
 * Lets a cell be saved again while an earlier save is under way, so that one that hangs holds up nothing. Should the
 * earlier one end last, it has overwritten the later value, which is then sent once more.
 */
export function keepSaveOrder<ItemKey extends Key>(
  send: Send<ItemKey>,
  onFailed: (message: string) => void,
): { send: Send<ItemKey>; isUnderWay(key: Key, column: string): boolean } {
  const cells = new Map<string, CellSaves<ItemKey>>();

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

    function end(saved: boolean): void {
      cell.pending.delete(change);
      if (!saved) cell.sent.splice(cell.sent.indexOf(change), 1);
      if (cell.pending.size === 0) cells.delete(id);
      const newest = cell.sent.at(-1)!;
      if (!saved || newest === change || cell.pending.has(newest)) return;
      attempt(() => sendInOrder({ ...newest, previous: change.value }, 'edit'), { onDone() {}, onFailed });
    }
    const promise = Promise.resolve(result);
    void promise.then(
      () => end(true),
      () => end(false),
    );
    return promise;
  }
  return { send: sendInOrder, isUnderWay: (key, column) => cells.has(JSON.stringify([key, column])) };
}
