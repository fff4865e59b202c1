import { isError, type Issue } from './issue.js';

/** Thrown by `assert`. Throw it from a save handler to put its issues on the fields of a view model. */
export class ValidationError extends Error {
  override readonly name = 'ValidationError';
  /** All the issues, of every severity. */
  readonly issues: readonly Issue[];

  constructor(issues: readonly Issue[]) {
    const errors = issues.filter(isError);
    super(errors.map((issue) => issue.message).join('\n'));
    this.issues = issues;
  }
}
