import { batch, computed, signal } from '@preact/signals-core';
import { type Clock, type CustomTest, type Issue, type Messages, rules, type Rules } from '@rolltop/validation';
import { compile, isStandardSchema, toIssue, type Wording } from '@rolltop/validation/internal';
import { type Checkable, type CheckResult, IssueReport } from './checkable.js';
import type { Hosted } from './hosted.js';
import { Language, type LanguageOptions, type Translatable } from './language.js';
import { NONE, stable } from './stable.js';
import type { Trial } from './trial.js';
import { DEFAULT_DEBOUNCE, hurryAll, Verdict } from './verdict.js';

const MODES = ['immediate', 'demand', 'afterDemand', 'untilInput'] as const;

/**
 * When a check runs: on every change; on `validate` only; on every change after the first `validate`; or on
 * `validate`, with its issues cleared by the next change.
 */
export type CheckMode = (typeof MODES)[number];

export interface CheckOptions<Value = undefined> extends LanguageOptions {
  /** Reads what is tested from any signals or view models. The tests may read more themselves. */
  readonly value?: () => Value;
  /** Functions, as for `rules.custom`, or rules. They all run, side by side. */
  readonly tests: readonly (CustomTest<NoInfer<Value>> | Rules)[];
  /** When the tests run. @defaultValue 'immediate' */
  readonly mode?: CheckMode;
  /** Finds the check in a group, and starts the path of its issues. */
  readonly name?: string;
  /** What the messages call the value: a text or a catalog key. */
  readonly label?: string;
  /** How many milliseconds an async test waits after a change. @defaultValue 250 */
  readonly debounce?: number;
  /** The clock for rules about today. @defaultValue the system's */
  readonly now?: Clock;
}

/** Tests over observable values. */
export interface Check extends Checkable, Translatable {}

class SingleCheck<Value> extends IssueReport implements Check, Hosted {
  readonly name: string | undefined;
  readonly #mode: CheckMode;
  readonly #language: Language;
  readonly #verdicts: readonly Verdict[];
  /** The trials of the last demand. */
  readonly #demanded = signal<readonly Trial[] | undefined>(undefined);
  #cancellations = 0;

  readonly #trials = computed((): readonly Trial[] => {
    const demanded = this.#demanded.value;
    const isLive = this.#mode === 'immediate' || (this.#mode === 'afterDemand' && demanded);
    if (isLive) return this.#verdicts.map((verdict) => verdict.trial);
    const isCleared = this.#mode === 'untilInput' && demanded?.some((trial) => trial.stale);
    return isCleared ? NONE : (demanded ?? NONE);
  });

  readonly #issues = stable(() => {
    const findings = this.#trials.value.flatMap((trial) => trial.outcome.findings);
    const start = this.name === undefined ? [] : [this.name];
    return findings.map((finding) =>
      toIssue({ ...finding, path: [...start, ...finding.path] }, this.#language.current),
    );
  });

  constructor(options: CheckOptions<Value>) {
    super();
    const { tests, mode = 'immediate', label, now, debounce = DEFAULT_DEBOUNCE } = options;
    if (!MODES.includes(mode)) throw new RangeError(`Rolltop: mode "${mode}" must be one of ${MODES.join(', ')}.`);
    if (!tests?.length) throw new RangeError('Rolltop: a check needs at least one of `tests`.');
    const value = computed(() => options.value?.());
    this.name = options.name;
    this.#mode = mode;
    this.#language = new Language(options);
    this.#verdicts = tests.map((test) => {
      const { step } = compile(isStandardSchema(test) || typeof test !== 'function' ? test : rules.custom(test));
      return new Verdict(() => ({ step, label, now, value: value.value }), { debounce, eager: true });
    });
  }

  get issues(): readonly Issue[] {
    return this.#issues.value;
  }

  get pending(): boolean {
    return this.#trials.value.some((trial) => trial.outcome.state === 'waiting');
  }

  readonly validate = async (): Promise<CheckResult> => {
    const cancellations = this.#cancellations;
    let waiting = batch(() => {
      for (const verdict of this.#verdicts) verdict.restart();
      return this.#demand();
    });
    // The value may change meanwhile, and the answer must be about the latest one.
    for (; waiting; waiting = this.#demand()) {
      await waiting;
      if (cancellations !== this.#cancellations) return { valid: false, issues: NONE };
    }
    return { valid: !this.hasErrors, issues: this.issues };
  };

  readonly clear = (): void => {
    batch(() => {
      this.#demanded.value = undefined;
      this.cancel();
    });
  };

  setLocale(locale: string | undefined): void {
    this.#language.set({ locale });
  }

  setMessages(messages: Messages | undefined): void {
    this.#language.set({ messages });
  }

  follow(wording: Wording): void {
    this.#language.follow(wording);
  }

  cancel(): void {
    this.#cancellations++;
    batch(() => {
      const wasWaiting = this.#demanded.peek()?.some((trial) => trial.outcome.state === 'waiting');
      if (wasWaiting && this.#mode !== 'afterDemand') this.#demanded.value = undefined;
      for (const verdict of this.#verdicts) verdict.cancel();
    });
  }

  #demand(): Promise<unknown> | undefined {
    const waiting = hurryAll(this.#verdicts);
    this.#demanded.value = this.#verdicts.map((verdict) => verdict.trial);
    return waiting;
  }
}

/** Makes a check: tests that depend on any observable values, and that can mark any elements through `useCheck`. */
export function createCheck<Value = undefined>(options: CheckOptions<Value>): Check {
  return new SingleCheck(options);
}
