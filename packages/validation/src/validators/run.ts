import type { Finding } from '../issues/finding.js';
import { isError, type IssuePath } from '../issues/issue.js';
import type { Messages } from '../messages/translate.js';

/** Whether to stop at the first error or to collect all. */
export type Collect = 'first' | 'all';

/** Tells the moment, or the day as `'YYYY-MM-DD'`. A moment falls on the day that it has in the local time zone. */
export type Clock = () => Date | string;

/** What all the rules of one validation share. */
export interface Surroundings {
  readonly signal?: AbortSignal;
  readonly now?: Clock;
  readonly collect?: Collect;
  /** Set where a converter has already read the date, so that date rules take ISO whatever their format. */
  readonly isoDates?: boolean;
  /** Set where the caller waits in any case, so that a schema need not be tried without waiting first. */
  readonly awaited?: boolean;
  /** Decides when a rule that is known to be async starts. */
  readonly defer?: <Result>(start: () => Result | PromiseLike<Result>) => Promise<Result>;
}

/** One value on its way through its rules, which may replace it and add findings. */
export interface Run {
  value: unknown;
  label?: string;
  messages?: Messages;
  /** Set by `trim`, so that a comparison trims the other side too. */
  trimmed?: boolean;
  readonly findings: Finding[];
  readonly path: IssuePath;
  readonly fields: object;
  readonly labelOf?: (name: string) => string | undefined;
  readonly surroundings: Surroundings;
}

/** A rule at work. It returns a promise only if it has to wait. */
export type Step = (run: Run) => Promise<void> | undefined;

export function report(run: Run, finding: Pick<Finding, 'code'> & Partial<Finding>): undefined {
  run.findings.push({
    ...finding,
    severity: finding.severity ?? 'error',
    params: finding.params ?? {},
    path: finding.path ? [...run.path, ...finding.path] : run.path,
    label: finding.label ?? run.label,
    messages: run.messages,
  });
}

/** Calls `visit` for each item in turn until `stop()`, staying synchronous for as long as the visits do. */
export function inTurn<Item>(
  items: readonly Item[],
  visit: (item: Item) => Promise<void> | undefined,
  stop: (last: Item) => boolean,
  start = 0,
): Promise<void> | undefined {
  for (let index = start; index < items.length; index++) {
    const item = items[index]!;
    const waiting = visit(item);
    if (waiting) return waiting.then(() => (stop(item) ? undefined : inTurn(items, visit, stop, index + 1)));
    if (stop(item)) break;
  }
  return undefined;
}

export function sequence(steps: readonly Step[], collect: Collect = 'first'): Step {
  return (run) => {
    const earlier = run.findings.length;
    const stops = (run.surroundings.collect ?? collect) === 'first';
    return inTurn(
      steps,
      (step) => step(run),
      () => stops && run.findings.some((finding, index) => index >= earlier && isError(finding)),
    );
  };
}
