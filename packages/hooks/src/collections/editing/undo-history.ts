import { attempt, isPromise, type Outcome } from './attempt.js';
import type { UndoStep } from './editing-options.js';

const REMEMBERED = 1000;

export type Direction = 'undo' | 'redo';

/** One action of the user's. */
export interface Step {
  /** Why it can no longer be taken that way. `''` says that it never took effect, so the one before it is meant. */
  obstacle?(direction: Direction): string | undefined;
  run(direction: Direction): unknown;
  /** Called once it has been undone or redone. */
  onRun?(direction: Direction): void;
  /** Called after the render that follows its being done, undone or redone. */
  onRendered?(): void;
}

interface Listener {
  /** Asks for a render, after which `rendered` must be called with this version. */
  onChange(version: number): void;
  onRun(direction: Direction): void;
  /** Gets `''` for a failure that gave no reason. */
  onRefused(message: string): void;
}

/** Runs `steps` as one. The result is a promise if any of theirs is. */
export function runAll(steps: readonly UndoStep[], direction: Direction): unknown {
  const results = (direction === 'undo' ? steps.toReversed() : steps).map((step) => step[direction]());
  return results.some(isPromise) ? Promise.all(results) : undefined;
}

/**
 * The steps of a collection whose data the app owns, in the order in which the user took them. An undo looks at the
 * data before it acts, so it waits until the previous change has been drawn.
 */
export class UndoHistory {
  readonly #listener: Listener;
  readonly #stacks: Record<Direction, Step[]> = { undo: [], redo: [] };
  /** The steps that the app is still saving, undoing or redoing. */
  readonly #pending = new Set<Step>();
  #requests: Direction[] = [];
  #undrawn: Step[] = [];
  #version = 0;
  #drawnVersion = 0;
  /** Takes the app's own steps while one of its handlers runs. */
  #collected: UndoStep[] | undefined;

  constructor(listener: Listener) {
    this.#listener = listener;
  }

  can(direction: Direction): boolean {
    return this.#stacks[direction].length > 0;
  }

  /** Runs a user's `action` and remembers it, unless it fails. `stepOf` gets the steps that the app added during it. */
  perform(action: () => unknown, stepOf: (added: readonly UndoStep[]) => Step, outcome: Outcome): void {
    const added: UndoStep[] = [];
    let step: Step | undefined;
    attempt(() => this.#collect(added, action), {
      onPending: () => {
        step = this.#push(stepOf(added));
        this.#pending.add(step);
        outcome.onPending?.();
      },
      onDone: (result) => {
        this.#settle(step ?? this.#push(stepOf(added)));
        outcome.onDone(result);
      },
      onFailed: (message) => {
        if (step) this.#forget(step);
        outcome.onFailed(message);
      },
    });
  }

  /** Remembers a step of the app's. One that it adds while a handler runs is part of that handler's step. */
  add(step: UndoStep): void {
    if (this.#collected) this.#collected.push(step);
    else this.#push({ run: (direction) => step[direction]() });
  }

  /** Lets undo go on without waiting for a step that may never end. */
  stopWaitingFor(step: Step): void {
    this.#pending.delete(step);
    this.#requests = [];
  }

  request(direction: Direction): void {
    this.#requests.push(direction);
    this.#serve();
  }

  rendered(version: number): void {
    if (version !== this.#version) return;
    this.#drawnVersion = version;
    for (const step of this.#undrawn.splice(0)) step.onRendered?.();
    this.#serve();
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

  #push(step: Step): Step {
    this.#stacks.undo = [...this.#stacks.undo.slice(1 - REMEMBERED), step];
    this.#stacks.redo = [];
    // An undo that still waits was meant for an earlier step.
    this.#requests = [];
    this.#changed();
    return step;
  }

  #settle(step: Step): void {
    this.#pending.delete(step);
    this.#undrawn.push(step);
    this.#changed();
  }

  #forget(step: Step): void {
    this.stopWaitingFor(step);
    for (const direction of ['undo', 'redo'] as const) {
      this.#stacks[direction] = this.#stacks[direction].filter((each) => each !== step);
    }
    this.#changed();
  }

  #serve(): void {
    while (this.#requests.length > 0 && this.#drawnVersion === this.#version) {
      const direction = this.#requests[0]!;
      const step = this.#stacks[direction].at(-1);
      const isWaiting = Object.values(this.#stacks).some((stack) => this.#pending.has(stack.at(-1)!));
      if (isWaiting) return;
      const obstacle = step?.obstacle?.(direction);
      if (obstacle !== '') this.#requests.shift();
      if (!step) continue;
      if (obstacle === undefined) return this.#run(step, direction);
      this.#stacks[direction].pop();
      this.#changed();
      if (obstacle) this.#listener.onRefused(obstacle);
    }
  }

  #run(step: Step, direction: Direction): void {
    // What the app adds now is an echo of the step that is being taken.
    attempt(() => this.#collect([], () => step.run(direction)), {
      onPending: () => void this.#pending.add(step),
      onDone: () => {
        const stack = this.#stacks[direction];
        const place = stack.indexOf(step);
        const isLast = place !== -1 && place === stack.length - 1;
        if (place !== -1) stack.splice(place, 1);
        // Where the user has done something else meanwhile, there is no way back to this step.
        if (isLast) this.#stacks[direction === 'undo' ? 'redo' : 'undo'].push(step);
        this.#settle(step);
        step.onRun?.(direction);
        this.#listener.onRun(direction);
      },
      onFailed: (message) => {
        this.stopWaitingFor(step);
        this.#listener.onRefused(message);
      },
    });
  }
}
