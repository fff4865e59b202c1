import { batch, computed, signal } from '@preact/signals-core';
import { type Clock, type CustomTest, type Issue, type Messages, rules, type Rules } from '@rolltop/validation';
import { compile, isStandardSchema, toIssue, type LanguageSettings } from '@rolltop/validation/internal';
import { type Checkable, CheckableBase, type CheckResult } from './checkable.js';
import { computedByContent, NONE } from './computed-by-content.js';
import { Language, type LanguageOptions, type Translatable } from './language.js';
import { DEFAULT_DEBOUNCE, flushAllAsync, LiveValidation } from './live-validation.js';
import type { ModelInternals } from './model-internals.js';
import type { ValidationRun } from './validation-run.js';

const CHECK_MODES = ['immediate', 'demand', 'afterDemand', 'untilInput'] as const;

/**
 * When a check runs its tests. `immediate`: on every change. `demand`: on `validate` only. `afterDemand`: on every
 * change after the first `validate`. `untilInput`: on `validate`, and the next change clears the issues.
 */
export type CheckMode = (typeof CHECK_MODES)[number];

export interface CheckOptions<Value = undefined> extends LanguageOptions {
  /** Reads the value to test from signals or view models. The tests may read other signals too. */
  readonly value?: () => Value;
  /** Test functions, as for `rules.custom`, or rules. All of them run, in parallel. */
  readonly tests: readonly (CustomTest<NoInfer<Value>> | Rules)[];
  /** When the tests run. @defaultValue 'immediate' */
  readonly mode?: CheckMode;
  /** The name by which a group's `find` returns the check. It is also the first key in each issue's path. */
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

class SingleCheck<Value> extends CheckableBase implements Check, ModelInternals {
  readonly name: string | undefined;
  readonly #mode: CheckMode;
  readonly #language: Language;
  readonly #validations: readonly LiveValidation[];
  /** The runs that the last `validate` call used, or `undefined` before the first call. */
  readonly #demandedRuns = signal<readonly ValidationRun[] | undefined>(undefined);
  #cancelCount = 0;

  /** The runs whose issues are shown, which depends on the mode. */
  readonly #shownRuns = computed((): readonly ValidationRun[] => {
    const demanded = this.#demandedRuns.value;
    const isLive = this.#mode === 'immediate' || (this.#mode === 'afterDemand' && demanded);
    if (isLive) return this.#validations.map((validation) => validation.currentRun);
    const isCleared = this.#mode === 'untilInput' && demanded?.some((run) => run.stale);
    return isCleared ? NONE : (demanded ?? NONE);
  });

  readonly #issues = computedByContent(() => {
    const findings = this.#shownRuns.value.flatMap((run) => run.result.findings);
    const pathPrefix = this.name === undefined ? [] : [this.name];
    return findings.map((finding) =>
      toIssue({ ...finding, path: [...pathPrefix, ...finding.path] }, this.#language.current),
    );
  });

  constructor(options: CheckOptions<Value>) {
    super();
    const { tests, mode = 'immediate', label, now, debounce = DEFAULT_DEBOUNCE } = options;
    if (!CHECK_MODES.includes(mode)) {
      throw new RangeError(`Rolltop: mode "${mode}" must be one of ${CHECK_MODES.join(', ')}.`);
    }
    if (!tests?.length) throw new RangeError('Rolltop: a check needs at least one of `tests`.');
    const value = computed(() => options.value?.());
    this.name = options.name;
    this.#mode = mode;
    this.#language = new Language(options);
    this.#validations = tests.map((test) => {
      const { step } = compile(isStandardSchema(test) || typeof test !== 'function' ? test : rules.custom(test));
      return new LiveValidation(() => ({ step, label, now, value: value.value }), {
        debounce,
        alwaysEnableAsync: true,
      });
    });
  }

  get issues(): readonly Issue[] {
    return this.#issues.value;
  }

  get pending(): boolean {
    return this.#shownRuns.value.some((run) => run.result.status === 'waiting');
  }

  readonly validate = async (): Promise<CheckResult> => {
    const cancelCount = this.#cancelCount;
    let waiting = batch(() => {
      for (const validation of this.#validations) validation.restart();
      return this.#runOnDemand();
    });
    // The value may change during the wait, so repeat until the result is for the latest value.
    while (waiting) {
      await waiting;
      if (cancelCount !== this.#cancelCount) return { valid: false, issues: NONE };
      waiting = this.#runOnDemand();
    }
    return { valid: !this.hasErrors, issues: this.issues };
  };

  readonly clear = (): void => {
    batch(() => {
      this.#demandedRuns.value = undefined;
      this.cancel();
    });
  };

  setLocale(locale: string | undefined): void {
    this.#language.set({ locale });
  }

  setMessages(messages: Messages | undefined): void {
    this.#language.set({ messages });
  }

  inheritLanguage(settings: LanguageSettings): void {
    this.#language.inherit(settings);
  }

  cancel(): void {
    this.#cancelCount++;
    batch(() => {
      const wasWaiting = this.#demandedRuns.peek()?.some((run) => run.result.status === 'waiting');
      if (wasWaiting && this.#mode !== 'afterDemand') this.#demandedRuns.value = undefined;
      for (const validation of this.#validations) validation.cancel();
    });
  }

  /** Starts the async tests now and shows the current runs. Returns a promise if any test is still pending. */
  #runOnDemand(): Promise<unknown> | undefined {
    const waiting = flushAllAsync(this.#validations);
    this.#demandedRuns.value = this.#validations.map((validation) => validation.currentRun);
    return waiting;
  }
}

/** Creates a check: tests that rerun when the observable values they read change. Show it with `useCheck`. */
export function createCheck<Value = undefined>(options: CheckOptions<Value>): Check {
  return new SingleCheck(options);
}
