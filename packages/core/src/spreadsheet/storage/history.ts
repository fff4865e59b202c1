import type { Store } from './stores.js';

/** One undo step, as store, key, old value and new value in turn: a paste makes no object for each cell. */
export type Step = unknown[];

const MAX_STEPS = 1000;
/** The oldest steps are forgotten once all of them together hold more writes than this. */
const MAX_WRITES = 10_000_000;

function replay(step: Step, backward: boolean, from = 0): void {
  for (let done = from; done < step.length; done += 4) {
    const at = backward ? step.length - 4 - (done - from) : done;
    // The first of each four is the store that the other three came from.
    (step[at] as Store<unknown, unknown>).put(step[at + 1], step[at + (backward ? 2 : 3)]);
  }
}

/** The first old and the last new value of each key that `step` wrote in `store`. */
export function changesIn<Key, Value>(step: Step, store: Store<Key, Value>): Map<Key, (Value | undefined)[]> {
  const changes = new Map<unknown, unknown[]>();
  for (let at = 0; at < step.length; at += 4) {
    if (step[at] === store) changes.set(step[at + 1], [(changes.get(step[at + 1]) ?? [step[at + 2]])[0], step[at + 3]]);
  }
  // The entries are those of `store`.
  return changes as Map<Key, (Value | undefined)[]>;
}

export const writesTo = <Key, Value>(step: Step, store: Store<Key, Value>): boolean => step.includes(store);

/** Every change to a sheet goes through here, so that none needs an undo of its own. */
export class History {
  #done: Step[] = [];
  #undone: Step[] = [];
  #open: Step | undefined;

  get canUndo(): boolean {
    return this.#done.length > 0;
  }

  get canRedo(): boolean {
    return this.#undone.length > 0;
  }

  get recording(): boolean {
    return this.#open !== undefined;
  }

  write<Key, Value>(store: Store<Key, Value>, key: Key, value: Value | undefined): void {
    const old = store.get(key);
    if (old === value) return;
    this.#open?.push(store, key, old, value);
    store.put(key, value);
  }

  /** Runs `work` as one step, or as part of the one under way. If it throws, what it wrote is taken back. */
  record<Result>(work: () => Result): [Result, Step | undefined] {
    const outer = this.#open;
    const step = (this.#open ??= []);
    const mark = step.length;
    try {
      const result = work();
      if (outer || step.length === 0) return [result, undefined];
      this.#keep(step);
      return [result, step];
    } catch (error) {
      replay(step, true, mark);
      step.length = mark;
      throw error;
    } finally {
      this.#open = outer;
    }
  }

  /** Undoes or redoes a step, and returns it. */
  travel(backward: boolean): Step | undefined {
    const step = (backward ? this.#done : this.#undone).pop();
    if (!step) return undefined;
    replay(step, backward);
    (backward ? this.#undone : this.#done).push(step);
    return step;
  }

  /** Moves the last step back, to before the run of steps that `passes`. It must write nothing that they do. */
  backdate(passes: (step: Step) => boolean): void {
    const step = this.#done.pop();
    if (step) this.#done.splice(this.#done.findLastIndex((each) => !passes(each)) + 1, 0, step);
  }

  clear(): void {
    this.#done = [];
    this.#undone = [];
  }

  #keep(step: Step): void {
    this.#undone = [];
    if (this.#done.push(step) > MAX_STEPS) this.#done.shift();
    if (step.length < MAX_WRITES / MAX_STEPS) return;
    let writes = this.#done.reduce((sum, each) => sum + each.length / 4, 0);
    while (writes > MAX_WRITES && this.#done.length > 1) writes -= this.#done.shift()!.length / 4;
  }
}
