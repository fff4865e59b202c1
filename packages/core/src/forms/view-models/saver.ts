import { batch, type Signal, signal, untracked } from '@preact/signals-core';
import { type Issue, ValidationError } from '@rolltop/validation';
import { isError, toIssue } from '@rolltop/validation/internal';
import type { FieldNode } from './field-node.js';
import { viewModelMessages } from './messages.js';
import { expectAccepted } from './save-failure.js';
import type { SaveSnapshot } from './save-snapshot.js';
import { placeServerIssues } from './server-issues.js';
import type { SaveResult } from './view-model.js';

export type SaveHandler = (values: unknown) => unknown;

/** One save, from its validation until its handler settles. */
interface SaveAttempt {
  result?: Promise<SaveResult>;
  /** The scope's `cancelCount` when the save began. */
  readonly cancelCount: number;
  /** The values that were passed to the handler. */
  sent?: SaveSnapshot;
  isSettled?: boolean;
  /** Set when another record is loaded, which the handler's result must not change. */
  abandoned?: boolean;
  /** Set when the app reports an error through `setIssues` while the handler runs. */
  refused?: boolean;
}

/** Saves a view model. Only one save of a record runs at a time. */
export class Saver {
  readonly error = signal<unknown>(undefined);
  readonly #root: FieldNode;
  readonly #saving: Signal<boolean>;
  readonly #onSaved: () => void;
  #attempt: SaveAttempt | undefined;
  /** Counts the loads, so that a queued save does not save a record that was loaded while it waited. */
  #loadCount = 0;

  constructor(root: FieldNode, saving: Signal<boolean>, onSaved: () => void) {
    this.#root = root;
    this.#saving = saving;
    this.#onSaved = onSaved;
  }

  /** The snapshot that was passed to the handler, for as long as the handler has not settled. */
  get sent(): SaveSnapshot | undefined {
    return this.#attempt?.isSettled ? undefined : this.#attempt?.sent;
  }

  save(handler?: SaveHandler): Promise<SaveResult> {
    const { cancelCount } = this.#root.placement.scope;
    const running = this.#attempt;
    if (running?.result) {
      // A call normally joins the running save. After a reset, that save may hold other values, so the call queues
      // behind it.
      const loadCount = this.#loadCount;
      const saveAgain = (earlier?: SaveResult): SaveResult | Promise<SaveResult> => {
        if (loadCount !== this.#loadCount) return { saved: false, issues: [] };
        return earlier?.saved && !this.#root.dirty ? earlier : this.save(handler);
      };
      return running.cancelCount === cancelCount ? running.result : running.result.then(saveAgain, () => saveAgain());
    }
    const attempt: SaveAttempt = { cancelCount };
    this.#attempt = attempt;
    // The promise is stored before the save starts, so that an observer or handler that calls `save` joins this save.
    let resolveResult!: (result: Promise<SaveResult>) => void;
    attempt.result = new Promise((resolve) => {
      resolveResult = resolve;
    });
    resolveResult(this.#run(attempt, handler));
    return attempt.result;
  }

  setIssues(issues: readonly Issue[]): void {
    const attempt = this.#attempt;
    if (attempt?.sent) attempt.refused = issues.some(isError);
    untracked(() => placeServerIssues(attempt?.sent ?? this.#root.snapshot(), issues));
  }

  /** Stops tracking the running save, so that the next record need not wait for it. */
  abandon(): void {
    if (this.#attempt) this.#attempt.abandoned = true;
    this.#loadCount++;
    this.#finish();
  }

  #finish(): void {
    this.#attempt = undefined;
    this.#saving.value = false;
  }

  async #run(attempt: SaveAttempt, handler?: SaveHandler): Promise<SaveResult> {
    const root = this.#root;
    let result: SaveResult;
    try {
      batch(() => {
        this.#saving.value = true;
        this.error.value = undefined;
        root.forEachNode((node) => node.setServerFindings([]));
      });
      result = await root.validateThen((completed) =>
        completed && root.valid ? this.#send(attempt, handler) : { saved: false, issues: root.issues },
      );
    } finally {
      if (!attempt.abandoned) this.#finish();
    }
    if (result.saved && !attempt.abandoned) this.#onSaved();
    return result;
  }

  async #send(attempt: SaveAttempt, handler?: SaveHandler): Promise<SaveResult> {
    const sent = this.#root.snapshot();
    attempt.sent = sent;
    try {
      if (handler) await expectAccepted(await handler(sent.value), this.#root.placement.scope.language);
    } catch (error) {
      attempt.isSettled = true;
      const hasIssues = error instanceof ValidationError && error.issues.length > 0;
      return hasIssues ? this.#refuse(attempt, error.issues) : this.#fail(attempt, error);
    }
    attempt.isSettled = true;
    if (attempt.abandoned) return { saved: true, issues: [] };
    if (!attempt.refused) batch(sent.commit);
    return { saved: !attempt.refused, issues: this.#root.issues };
  }

  #refuse(attempt: SaveAttempt, issues: readonly Issue[]): SaveResult {
    if (attempt.abandoned) return { saved: false, issues };
    this.setIssues(issues);
    return { saved: false, issues: this.#root.issues };
  }

  #fail(attempt: SaveAttempt, error: unknown): SaveResult {
    const finding = {
      code: 'saveFailed',
      severity: 'error',
      path: [],
      params: {},
      catalog: viewModelMessages,
    } as const;
    const failure = toIssue(finding, this.#root.placement.scope.language.current);
    if (attempt.abandoned) return { saved: false, issues: [failure], error };
    this.error.value = error;
    return { saved: false, issues: [failure, ...this.#root.issues], error };
  }
}
