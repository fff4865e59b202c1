import type { Issue, Severity } from '@rolltop/validation';
import { SEVERITIES } from '@rolltop/validation/internal';

/** The result of `validate`. */
export interface CheckResult {
  /** Whether every rule ran and none found an error. */
  readonly valid: boolean;
  readonly issues: readonly Issue[];
}

/** What a check and a group of checks have in common. Every property is observable. */
export interface Checkable {
  readonly name: string | undefined;
  readonly issues: readonly Issue[];
  readonly hasErrors: boolean;
  readonly hasWarnings: boolean;
  /** The highest severity among the issues. */
  readonly severity: Severity | undefined;
  /** Whether an async test is in progress. */
  readonly pending: boolean;
  /** The messages, one per line, the most severe first. */
  readonly summary: string;
  /** Runs every test now, whatever the mode, and waits for the async ones. */
  validate(): Promise<CheckResult>;
  /** Aborts async tests and returns to the state before the first `validate`. */
  clear(): void;
}

export function maxSeverity(issues: readonly Issue[]): Severity | undefined {
  return SEVERITIES.find((severity) => issues.some((issue) => issue.severity === severity));
}

/** The base of checks and groups: derives the severity, flags and summary from `issues`. */
export abstract class CheckableBase {
  abstract readonly issues: readonly Issue[];

  get hasErrors(): boolean {
    return this.severity === 'error';
  }

  get hasWarnings(): boolean {
    return this.issues.some((issue) => issue.severity === 'warning');
  }

  get severity(): Severity | undefined {
    return maxSeverity(this.issues);
  }

  get summary(): string {
    const ordered = SEVERITIES.flatMap((severity) => this.issues.filter((issue) => issue.severity === severity));
    return ordered.map((issue) => issue.message).join('\n');
  }
}
