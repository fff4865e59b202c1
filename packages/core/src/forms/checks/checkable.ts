import type { Issue, Severity } from '@rolltop/validation';
import { SEVERITIES } from '@rolltop/validation/internal';

/** The answer of `validate`. */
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
  /** That of the gravest issue. */
  readonly severity: Severity | undefined;
  /** Whether an async test is under way. */
  readonly pending: boolean;
  /** The messages, one a line, the gravest first. */
  readonly summary: string;
  /** Runs every test now, whatever the mode, and waits for the async ones. */
  validate(): Promise<CheckResult>;
  /** Aborts async tests and goes back to before the first demand. */
  clear(): void;
}

export function maxSeverity(issues: readonly Issue[]): Severity | undefined {
  return SEVERITIES.find((severity) => issues.some((issue) => issue.severity === severity));
}

/** All that follows from a list of issues. */
export abstract class IssueReport {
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
