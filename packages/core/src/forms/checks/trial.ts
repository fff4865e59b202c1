import { computed, type ReadonlySignal, signal, untracked } from '@preact/signals-core';
import type { Finding, Run, Step, Surroundings } from '@rolltop/validation/internal';
import { checkMessages } from './messages.js';

/** A value and the rules to try it by. */
export interface Subject
  extends Pick<Run, 'value' | 'label' | 'messages' | 'labelOf'>, Pick<Surroundings, 'now' | 'isoDates'> {
  readonly step: Step;
  /** Makes the view of the other fields, passing each read through `track`. */
  readonly fields?: (track: <Value>(read: () => Value) => Value) => object;
}

export interface Outcome {
  readonly value: unknown;
  readonly findings: readonly Finding[];
  readonly state: 'done' | 'waiting' | 'failed';
}

/**
 * One pass of some rules over one value. Sync rules run at once, and async ones wait for `open`. A trial never runs
 * again: it turns `stale` when a signal that it read changes, even one read after an `await`.
 */
export class Trial {
  readonly #outcome = signal<Outcome>({ value: undefined, findings: [], state: 'done' });
  readonly #probes = signal<readonly ReadonlySignal<boolean>[]>([]);
  #tracking = false;
  #controller: AbortController | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #isOpen = false;
  #release: (() => void) | undefined;
  #finish: (() => void) | undefined;
  /** Resolves when the async rules end or are aborted. It is undefined if there were none. */
  finished: Promise<void> | undefined;
  #gate: Promise<void> | undefined;

  constructor(describe: () => Subject | undefined, onSettled?: () => void) {
    this.#track(() => {
      const subject = describe();
      if (subject) this.#run(subject, onSettled);
    });
  }

  get outcome(): Outcome {
    return this.#outcome.value;
  }

  get stale(): boolean {
    return this.#probes.value.some((probe) => probe.value);
  }

  /** Lets the async rules start after `delay` milliseconds. A later call can only bring that forward to now. */
  open(delay: number): void {
    if (!this.finished || this.#isOpen) return;
    if (delay > 0) {
      this.#timer ??= setTimeout(() => this.open(0), delay);
      return;
    }
    clearTimeout(this.#timer);
    this.#isOpen = true;
    this.#release?.();
  }

  abort(): void {
    if (this.#outcome.peek().state !== 'waiting') return;
    clearTimeout(this.#timer);
    untracked(() => this.#aborter.abort());
    this.#finish?.();
  }

  get #aborter(): AbortController {
    return (this.#controller ??= new AbortController());
  }

  /** Calls `read` once, inside a computed that is false until something that it read changes. */
  #track<Value>(read: () => Value): Value {
    if (this.#tracking) return read();
    let result: { value: Value } | undefined;
    const probe = computed(() => {
      if (result) return true;
      result = { value: read() };
      return false;
    });
    this.#tracking = true;
    try {
      probe.peek();
    } finally {
      this.#tracking = false;
      this.#probes.value = [...this.#probes.peek(), probe];
    }
    return result!.value;
  }

  async #defer<Result>(start: () => Result | PromiseLike<Result>): Promise<Result> {
    await (this.#isOpen || (this.#gate ??= new Promise((resolve) => (this.#release = resolve))));
    this.#aborter.signal.throwIfAborted();
    return this.#track(start);
  }

  #run({ step, fields, now, isoDates, ...subject }: Subject, onSettled?: () => void): void {
    const aborter = (): AbortController => this.#aborter;
    const surroundings: Surroundings = {
      now,
      isoDates,
      defer: (start) => this.#defer(start),
      get signal() {
        return aborter().signal;
      },
    };
    const run: Run = {
      ...subject,
      surroundings,
      fields: fields?.((read) => this.#track(read)) ?? {},
      findings: [],
      path: [],
    };

    const publish = (state: Outcome['state']): void => {
      if (this.#controller?.signal.aborted) return;
      this.#outcome.value = { state, value: run.value, findings: [...run.findings] };
    };
    const fail = (cause: unknown): void => {
      const { label, messages } = run;
      run.findings.push({
        code: 'checkFailed',
        severity: 'error',
        path: [],
        params: { cause },
        catalog: checkMessages,
        label,
        messages,
      });
      publish('failed');
    };

    let waiting;
    try {
      waiting = step(run);
    } catch (cause) {
      return fail(cause);
    }
    publish(waiting ? 'waiting' : 'done');
    if (!waiting) return;
    const ended = waiting.then(() => publish('done'), fail).then(onSettled);
    this.finished = new Promise((resolve) => {
      this.#finish = resolve;
      void ended.finally(resolve);
    });
  }
}
