import type { MessageParams } from '../messages/translate.js';

/** How much an issue matters. Only errors block. */
export type Severity = 'error' | 'warning' | 'info';

/** The keys and list indexes that lead to a value. It is empty for the value that was validated. */
export type IssuePath = readonly (string | number)[];

/** An error, warning or note about the user's input. */
export interface Issue {
  /** The kind of issue, such as `minLength`. It is the same in every language. */
  readonly code: string;
  /** Whether the issue blocks, warns or informs. */
  readonly severity: Severity;
  /** The text for the user, which says how to fix the input. */
  readonly message: string;
  /** Where the value is. */
  readonly path: IssuePath;
  /** The rule's arguments, for an app that writes its own message. */
  readonly params: MessageParams;
}

export function isError({ severity }: { readonly severity: Severity }): boolean {
  return severity === 'error';
}

export function isSeverity(value: unknown): value is Severity {
  return value === 'error' || value === 'warning' || value === 'info';
}

/** The severities, the most severe first. */
export const SEVERITIES = ['error', 'warning', 'info'] as const;
