import type { Severity } from '@rolltop/validation';

/** Marks an element as having issues, and points at the element that lists them. */
export interface IssueMarkProps {
  readonly 'aria-invalid'?: true;
  readonly 'aria-describedby'?: string;
  readonly 'data-severity'?: Severity;
}

/** For the element that lists the issues. Keep it mounted while empty, or screen readers miss the first one. */
export interface IssuesProps {
  readonly id: string;
  readonly 'aria-live': 'polite';
  readonly 'data-severity': Severity | undefined;
}

export function markProps(severity: Severity | undefined, issuesId: string): IssueMarkProps {
  if (!severity) return {};
  return { 'aria-invalid': severity === 'error' || undefined, 'aria-describedby': issuesId, 'data-severity': severity };
}

export function issuesProps(severity: Severity | undefined, id: string): IssuesProps {
  return { id, 'aria-live': 'polite', 'data-severity': severity };
}
