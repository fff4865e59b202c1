import { batch, type Signal, signal, untracked } from '@preact/signals-core';
import { type Issue, ValidationError } from '@rolltop/validation';
import { isError, toIssue } from '@rolltop/validation/internal';
import type { FieldNode } from './field-node.js';
import { viewModelMessages } from './messages.js';
import { expectAccepted } from './save-failure.js';
import { placeServerIssues } from './server-issues.js';
import type { Snapshot } from './snapshot.js';
import type { SaveResult } from './view-model.js';

export type SaveHandler = (values: unknown) => unknown;

/** One save, from its validation to the handler's answer. */
interface Attempt {
  result?: Promise<SaveResult>;
  readonly interruptions: number;
  sent?: Snapshot;
  isAnswered?: boolean;
  /** Set when another record is loaded, which the answer must not touch. */
  abandoned?: boolean;
  refused?: boolean;
}

/** Saves a view model, once at a time for each record. */
export class Saver {
  readonly error = signal<unknown>(undefined);
  readonly #root: FieldNode;
  readonly #saving: Signal<boolean>;
  readonly #onSaved: () => void;
  #attempt: Attempt | undefined;
  /** Counts the loads, so that a save that has waited its turn does not save another record. */
  #records = 0;

  constructor(root: FieldNode, saving: Signal<boolean>, onSaved: () => void) {
    this.#root = root;
    this.#saving = saving;
    this.#onSaved = onSaved;
  }

  /** What the handler has been given and has not answered yet. */
  get sent(): Snapshot | undefined {
    return this.#attempt?.isAnswered ? undefined : this.#attempt?.sent;
  }

  save(handler?: SaveHandler): Promise<SaveResult> {
    const { interruptions } = this.#root.place.scope;
    const running = this.#attempt;
    if (running?.result) {
      // After a reset, the save under way may not be of what this call means to save.
      const records = this.#records;
      const again = (earlier?: SaveResult): SaveResult | Promise<SaveResult> => {
        if (records !== this.#records) return { saved: false, issues: [] };
        return earlier?.saved && !this.#root.dirty ? earlier : this.save(handler);
      };
      return running.interruptions === interruptions ? running.result : running.result.then(again, () => again());
    }
    const attempt: Attempt = (this.#attempt = { interruptions });
    // Made first, so that an observer or the handler that calls `save` again joins this one.
    let start!: (result: Promise<SaveResult>) => void;
    attempt.result = new Promise((resolve) => (start = resolve));
    start(this.#run(attempt, handler));
    return attempt.result;
  }

  setIssues(issues: readonly Issue[]): void {
    const attempt = this.#attempt;
    if (attempt?.sent) attempt.refused = issues.some(isError);
    untracked(() => placeServerIssues(attempt?.sent ?? this.#root.snapshot(), issues));
  }

  /** Leaves the save under way to itself, so that the next record need not wait for it. */
  abandon(): void {
    if (this.#attempt) this.#attempt.abandoned = true;
    this.#records++;
    this.#finish();
  }

  #finish(): void {
    this.#attempt = undefined;
    this.#saving.value = false;
  }

  async #run(attempt: Attempt, handler?: SaveHandler): Promise<SaveResult> {
    const root = this.#root;
    let result: SaveResult;
    try {
      batch(() => {
        this.#saving.value = true;
        this.error.value = undefined;
        root.forAll((node) => node.setServerFindings([]));
      });
      result = await root.whenChecked((completed) =>
        completed && root.valid ? this.#send(attempt, handler) : { saved: false, issues: root.issues },
      );
    } finally {
      if (!attempt.abandoned) this.#finish();
    }
    if (result.saved && !attempt.abandoned) this.#onSaved();
    return result;
  }

  async #send(attempt: Attempt, handler?: SaveHandler): Promise<SaveResult> {
    const sent = (attempt.sent = this.#root.snapshot());
    try {
      if (handler) await expectAccepted(await handler(sent.value), this.#root.place.scope.language);
    } catch (error) {
      attempt.isAnswered = true;
      const hasIssues = error instanceof ValidationError && error.issues.length > 0;
      return hasIssues ? this.#refuse(attempt, error.issues) : this.#fail(attempt, error);
    }
    attempt.isAnswered = true;
    if (attempt.abandoned) return { saved: true, issues: [] };
    if (!attempt.refused) batch(sent.commit);
    return { saved: !attempt.refused, issues: this.#root.issues };
  }

  #refuse(attempt: Attempt, issues: readonly Issue[]): SaveResult {
    if (attempt.abandoned) return { saved: false, issues };
    this.setIssues(issues);
    return { saved: false, issues: this.#root.issues };
  }

  #fail(attempt: Attempt, error: unknown): SaveResult {
    const finding = {
      code: 'saveFailed',
      severity: 'error',
      path: [],
      params: {},
      catalog: viewModelMessages,
    } as const;
    const failure = toIssue(finding, this.#root.place.scope.language.current);
    if (attempt.abandoned) return { saved: false, issues: [failure], error };
    this.error.value = error;
    return { saved: false, issues: [failure, ...this.#root.issues], error };
  }
}
