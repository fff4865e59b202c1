import { attempt, isPromise, type AttemptCallbacks } from './attempt.js';
import type { UndoStep } from './editing-options.js';

const MAX_STEPS = 1000;

export type UndoDirection = 'undo' | 'redo';

/** One action of the user's. */
export interface UndoHistoryStep {
  /**
   * Why the step can no longer be undone or redone. `''` means that it never took effect, so the next step is used
   * instead.
   */
  blockedReason?(direction: UndoDirection): string | undefined;
  run(direction: UndoDirection): unknown;
  /** Called after the step has been undone or redone. */
  onRun?(direction: UndoDirection): void;
  /** Called after the render that shows the step done, undone or redone. */
  onRendered?(): void;
}

interface UndoHistoryListener {
  /** Asks for a render, after which `rendered` must be called with this version. */
  onChange(version: number): void;
  onRun(direction: UndoDirection): void;
  /** Called when an undo or redo is blocked or fails. `message` is `''` if the failure gave no reason. */
  onRejected(message: string): void;
}

/** Undoes or redoes `steps` as one. Returns a promise if any step does. */
export function runAll(steps: readonly UndoStep[], direction: UndoDirection): unknown {
  const results = (direction === 'undo' ? steps.toReversed() : steps).map((step) => step[direction]());
  return results.some(isPromise) ? Promise.all(results) : undefined;
}

/**
 * The undo history of a collection whose data the app owns, in the order of the user's actions. An undo checks the data
 * before it acts, so it waits until the previous change has been rendered.
 */
export class UndoHistory {
  readonly #listener: UndoHistoryListener;
  readonly #stacks: Record<UndoDirection, UndoHistoryStep[]> = { undo: [], redo: [] };
  /** The steps that the app is still saving, undoing or redoing. */
  readonly #pending = new Set<UndoHistoryStep>();
  #requests: UndoDirection[] = [];
  #awaitingRender: UndoHistoryStep[] = [];
  #version = 0;
  #renderedVersion = 0;
  /** Collects the steps that the app adds while one of its handlers runs. */
  #collected: UndoStep[] | undefined;

  constructor(listener: UndoHistoryListener) {
    this.#listener = listener;
  }

  can(direction: UndoDirection): boolean {
    return this.#stacks[direction].length > 0;
  }

  /**
   * Runs a user's `action` and records it, unless it fails. `stepOf` receives the steps that the app added meanwhile.
   */
  perform(
    action: () => unknown,
    stepOf: (added: readonly UndoStep[]) => UndoHistoryStep,
    callbacks: AttemptCallbacks,
  ): void {
    const added: UndoStep[] = [];
    let step: UndoHistoryStep | undefined;
    attempt(() => this.#collect(added, action), {
      onPending: () => {
        step = this.#push(stepOf(added));
        this.#pending.add(step);
        callbacks.onPending?.();
      },
      onDone: (result) => {
        this.#settle(step ?? this.#push(stepOf(added)));
        callbacks.onDone(result);
      },
      onFailed: (message) => {
        if (step) this.#forget(step);
        callbacks.onFailed(message);
      },
    });
  }

  /** Records a step from the app. A step that is added while a handler runs becomes part of that handler's step. */
  add(step: UndoStep): void {
    if (this.#collected) this.#collected.push(step);
    else this.#push({ run: (direction) => step[direction]() });
  }

  /** Lets undo go on without waiting for a step that may never end. */
  stopWaitingFor(step: UndoHistoryStep): void {
    this.#pending.delete(step);
    this.#requests = [];
  }

  request(direction: UndoDirection): void {
    this.#requests.push(direction);
    this.#runRequests();
  }

  rendered(version: number): void {
    if (version !== this.#version) return;
    this.#renderedVersion = version;
    for (const step of this.#awaitingRender.splice(0)) step.onRendered?.();
    this.#runRequests();
  }

  #collect(added: UndoStep[], action: () => unknown): unknown {
    const outer = this.#collected;
    this.#collected = added;
    try {
      return action();
    } finally {
      this.#collected = outer;
    }
  }

  #changed(): void {
    this.#listener.onChange(++this.#version);
  }

  #push(step: UndoHistoryStep): UndoHistoryStep {
    this.#stacks.undo = [...this.#stacks.undo.slice(1 - MAX_STEPS), step];
    this.#stacks.redo = [];
    // Queued undo and redo requests are dropped, because they were meant for an earlier step.
    this.#requests = [];
    this.#changed();
    return step;
  }

  #settle(step: UndoHistoryStep): void {
    this.#pending.delete(step);
    this.#awaitingRender.push(step);
    this.#changed();
  }

  #forget(step: UndoHistoryStep): void {
    this.stopWaitingFor(step);
    for (const direction of ['undo', 'redo'] as const) {
      this.#stacks[direction] = this.#stacks[direction].filter((each) => each !== step);
    }
    this.#changed();
  }

  #runRequests(): void {
    while (this.#requests.length > 0 && this.#renderedVersion === this.#version) {
      const direction = this.#requests[0]!;
      const step = this.#stacks[direction].at(-1);
      const isWaiting = Object.values(this.#stacks).some((stack) => this.#pending.has(stack.at(-1)!));
      if (isWaiting) return;
      const blockedReason = step?.blockedReason?.(direction);
      if (blockedReason !== '') this.#requests.shift();
      if (!step) continue;
      if (blockedReason === undefined) return this.#run(step, direction);
      this.#stacks[direction].pop();
      this.#changed();
      if (blockedReason) this.#listener.onRejected(blockedReason);
    }
  }

  #run(step: UndoHistoryStep, direction: UndoDirection): void {
    // Steps that the app adds during an undo or redo duplicate this step, so they are discarded.
    attempt(() => this.#collect([], () => step.run(direction)), {
      onPending: () => {
        this.#pending.add(step);
      },
      onDone: () => {
        const stack = this.#stacks[direction];
        const place = stack.indexOf(step);
        const isLast = place !== -1 && place === stack.length - 1;
        if (place !== -1) stack.splice(place, 1);
        // If the user has done something else meanwhile, the step is dropped instead of moving to the other stack.
        if (isLast) this.#stacks[direction === 'undo' ? 'redo' : 'undo'].push(step);
        this.#settle(step);
        step.onRun?.(direction);
        this.#listener.onRun(direction);
      },
      onFailed: (message) => {
        this.stopWaitingFor(step);
        this.#listener.onRejected(message);
      },
    });
  }
}
