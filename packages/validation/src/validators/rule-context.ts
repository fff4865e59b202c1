import type { Finding } from '../issues/finding.js';
import { isError, type IssuePath } from '../issues/issue.js';
import type { Messages } from '../messages/translate.js';

/** Whether to stop at the first error or to collect all. */
export type CollectMode = 'first' | 'all';

/** Returns the current moment, or today as `'YYYY-MM-DD'`. A moment's day is taken in the local time zone. */
export type Clock = () => Date | string;

/** What all the rules of one validation share. */
export interface ValidationEnvironment {
  readonly signal?: AbortSignal;
  readonly now?: Clock;
  readonly collect?: CollectMode;
  /** Set when a converter has already parsed the date, so that date rules expect ISO whatever their format. */
  readonly isoDates?: boolean;
  /** Set when the caller awaits the result anyway, so that a zod schema need not be tried synchronously first. */
  readonly awaited?: boolean;
  /** Decides when a rule that is known to be async starts. */
  readonly defer?: <Result>(start: () => Result | PromiseLike<Result>) => Promise<Result>;
}

/** The state of one value as it passes through its rules, which may replace the value and add findings. */
export interface RuleContext {
  value: unknown;
  label?: string;
  messages?: Messages;
  /** Set by `trim`, so that a comparison trims the other side too. */
  trimmed?: boolean;
  readonly findings: Finding[];
  readonly path: IssuePath;
  /** The values of the sibling fields. */
  readonly fields: object;
  readonly labelOf?: (name: string) => string | undefined;
  readonly environment: ValidationEnvironment;
}

/** Runs one rule, or several, on a context. Returns a promise only if a rule is async. */
export type RuleStep = (context: RuleContext) => Promise<void> | undefined;

/** Adds a finding, with its path, label and messages filled in from the context. */
export function report(context: RuleContext, finding: Pick<Finding, 'code'> & Partial<Finding>): undefined {
  context.findings.push({
    ...finding,
    severity: finding.severity ?? 'error',
    params: finding.params ?? {},
    path: finding.path ? [...context.path, ...finding.path] : context.path,
    label: finding.label ?? context.label,
    messages: context.messages,
  });
}

/** Calls `visit` for each item in turn until `stop()`, staying synchronous for as long as the visits do. */
export function visitInOrder<Item>(
  items: readonly Item[],
  visit: (item: Item) => Promise<void> | undefined,
  stop: (last: Item) => boolean,
  start = 0,
): Promise<void> | undefined {
  for (let index = start; index < items.length; index++) {
    const item = items[index]!;
    const waiting = visit(item);
    if (waiting) return waiting.then(() => (stop(item) ? undefined : visitInOrder(items, visit, stop, index + 1)));
    if (stop(item)) break;
  }
  return undefined;
}

/** Joins steps into one that runs them in order and, unless all issues are collected, stops at the first error. */
export function sequence(steps: readonly RuleStep[], collect: CollectMode = 'first'): RuleStep {
  return (context) => {
    const previousCount = context.findings.length;
    const stopsAtError = (context.environment.collect ?? collect) === 'first';
    return visitInOrder(
      steps,
      (step) => step(context),
      () => stopsAtError && context.findings.some((finding, index) => index >= previousCount && isError(finding)),
    );
  };
}
