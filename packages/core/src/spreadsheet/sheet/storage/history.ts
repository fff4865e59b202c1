import { byteSizeOf, SLOT_BYTES } from './byte-size.js';
import type { UndoableStore } from './stores.js';

/**
 * One undo step, as a flat array with four entries for each write: store, key, old value and new value. It is flat so
 * that a large paste does not allocate an object for each cell.
 */
export type SheetUndoStep = unknown[];

const MAX_STEPS = 1000;
/** The oldest steps are forgotten once all of them together take more memory than this. */
const MAX_BYTES = 256_000_000;

function replay(step: SheetUndoStep, direction: 'undo' | 'redo', from = 0): void {
  const backward = direction === 'undo';
  for (let done = from; done < step.length; done += 4) {
    const at = backward ? step.length - 4 - (done - from) : done;
    // The cast is safe, because each group of four entries starts with a store.
    (step[at] as UndoableStore<unknown, unknown>).put(step[at + 1], step[at + (backward ? 2 : 3)]);
  }
}

/** The first old and the last new value of each key that `step` wrote in `store`. */
export function changesIn<Key, Value>(
  step: SheetUndoStep,
  store: UndoableStore<Key, Value>,
): Map<Key, (Value | undefined)[]> {
  const changes = new Map<unknown, unknown[]>();
  for (let at = 0; at < step.length; at += 4) {
    if (step[at] === store) changes.set(step[at + 1], [(changes.get(step[at + 1]) ?? [step[at + 2]])[0], step[at + 3]]);
  }
  // The cast is safe, because only writes to `store` were collected.
  return changes as Map<Key, (Value | undefined)[]>;
}

/** Returns the step that reverses `step`. */
function inverseOf(step: SheetUndoStep): SheetUndoStep {
  const inverse: SheetUndoStep = [];
  for (let at = step.length - 4; at >= 0; at -= 4) inverse.push(step[at], step[at + 1], step[at + 3], step[at + 2]);
  return inverse;
}

/** What one undo reverses: a step, and the steps that listeners made in response to it. */
interface SheetHistoryEntry {
  steps: SheetUndoStep[];
  byteSize: number;
}

/**
 * Estimates the memory that dropping a step would free. Only old values count: each new value is still held by the
 * sheet, or by a later step as its old value.
 */
function byteSizeOfStep(step: SheetUndoStep): number {
  let size = step.length * SLOT_BYTES;
  for (let at = 2; at < step.length; at += 4) size += byteSizeOf(step[at]);
  return size;
}

/** The undo history. Every change to a sheet is written through it, so no command needs its own undo code. */
export class SheetHistory {
  #done: SheetHistoryEntry[] = [];
  #undone: SheetHistoryEntry[] = [];
  #open: SheetUndoStep | undefined;
  #joining = false;

  get canUndo(): boolean {
    return this.#done.length > 0;
  }

  get canRedo(): boolean {
    return this.#undone.length > 0;
  }

  /** Identifies the step that an undo would take back. */
  get latest(): object | undefined {
    return this.#done.at(-1);
  }

  get recording(): boolean {
    return this.#open !== undefined;
  }

  write<Key, Value>(store: UndoableStore<Key, Value>, key: Key, value: Value | undefined): void {
    const old = store.get(key);
    if (old === value) return;
    this.#open?.push(store, key, old, value);
    store.put(key, value);
  }

  /**
   * Runs `work` as one undo step, or as part of the step being recorded. Its writes are rolled back if it throws, or if
   * `accepts` rejects its result.
   */
  record<Result>(work: () => Result, accepts?: (result: Result) => boolean): { result: Result; step?: SheetUndoStep } {
    const outer = this.#open;
    const step = outer ?? [];
    this.#open = step;
    const mark = step.length;
    function rollBack(): void {
      replay(step, 'undo', mark);
      step.length = mark;
    }
    try {
      const result = work();
      if (accepts?.(result) === false) rollBack();
      if (outer || step.length === 0) return { result };
      if (this.#joining) this.#join(step);
      else this.#push(step);
      return { result, step };
    } catch (error) {
      rollBack();
      throw error;
    } finally {
      this.#open = outer;
    }
  }

  /** Runs `work`, and joins its steps to the last change, undo or redo instead of giving them their own undo. */
  joining(work: () => void): void {
    const outer = this.#joining;
    this.#joining = true;
    try {
      work();
    } finally {
      this.#joining = outer;
    }
  }

  /** Undoes or redoes a step, and returns it. */
  undoOrRedo(direction: 'undo' | 'redo'): SheetUndoStep | undefined {
    const backward = direction === 'undo';
    const entry = (backward ? this.#done : this.#undone).pop();
    if (!entry) return undefined;
    const step = entry.steps.length === 1 ? entry.steps[0]! : entry.steps.flat();
    entry.steps = [step];
    replay(step, direction);
    (backward ? this.#undone : this.#done).push(entry);
    return step;
  }

  clear(): void {
    this.#done = [];
    this.#undone = [];
  }

  /**
   * Adds `step` to the history so that both the next undo and the next redo reverse it first. Each then finds the sheet
   * in the state that it recorded.
   */
  #join(step: SheetUndoStep): void {
    const done = this.#done.at(-1);
    if (done) {
      done.steps.push(step);
      done.byteSize += byteSizeOfStep(step);
    }
    const undone = this.#undone.at(-1);
    if (undone) {
      const inverse = inverseOf(step);
      undone.steps.unshift(inverse);
      undone.byteSize += byteSizeOfStep(inverse);
    }
    this.#trim();
  }

  #push(step: SheetUndoStep): void {
    this.#undone = [];
    this.#done.push({ steps: [step], byteSize: byteSizeOfStep(step) });
    this.#trim();
  }

  /** Drops the oldest steps while the history is over its limits. The latest step is always kept. */
  #trim(): void {
    const done = this.#done;
    let size = done.reduce((sum, entry) => sum + entry.byteSize, 0);
    while (done.length > MAX_STEPS || (size > MAX_BYTES && done.length > 1)) size -= done.shift()!.byteSize;
  }
}
