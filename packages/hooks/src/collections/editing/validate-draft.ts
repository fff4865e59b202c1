import type { Converter, ConverterContext } from '@rolltop/core';
import { failureFinding } from '@rolltop/core/internal/base';
import { compile, isError, type RuleContext, type ValidationEnvironment, toIssue } from '@rolltop/validation/internal';
import type { CellDraft, CellEdit } from './cell-editor.js';

/** The value to save, after any cleaning by the rules, or the message that says why the draft is refused. */
export type DraftValidationResult =
  { readonly value: unknown; readonly remark?: CellDraft['remark'] } | { readonly message: string };

type DraftInput = Pick<CellDraft, 'text' | 'picked'>;

interface DraftValidationRun {
  /** Set where a rule is async. */
  readonly pending?: Promise<void> | undefined;
  /** The result of the rules that have finished so far. */
  result(): DraftValidationResult;
}

/** Everything besides the draft that validation needs. */
interface DraftValidationOptions {
  readonly converter: Converter<unknown>;
  readonly edit: CellEdit;
  readonly context: ConverterContext;
}

function startValidation(
  draft: DraftInput,
  { converter, edit, context }: DraftValidationOptions,
  environment: ValidationEnvironment,
): DraftValidationRun {
  const { rules = [], label, fields = {} } = edit;
  const read = draft.picked ?? converter.parse(draft.text, context);
  if (!('value' in read)) {
    return { result: () => ({ message: toIssue({ ...failureFinding(read), label }, context).message }) };
  }
  const run: RuleContext = { value: read.value, label, fields, findings: [], path: [], environment };
  return {
    pending: compile(rules).step(run) ?? undefined,
    result() {
      const issues = run.findings.map((finding) => toIssue(finding, context));
      const error = issues.find(isError);
      const remark = issues.find(({ severity }) => severity === 'warning') ?? issues[0];
      return error ? { message: error.message } : { value: run.value, remark };
    },
  };
}

/** Reads a draft and runs its rules. The answer is a promise only where a rule is async. */
export function validateDraft(
  draft: DraftInput,
  options: DraftValidationOptions,
): DraftValidationResult | Promise<DraftValidationResult> {
  const { pending, result } = startValidation(draft, options, {});
  return pending ? pending.then(result) : result();
}

/** The warning or note to show while the user types. Async rules, and the rules after them, wait for the commit. */
export function validateWhileTyping(draft: DraftInput, options: DraftValidationOptions): CellDraft['remark'] {
  // A rule that throws must not interrupt typing. The commit runs the rule again and reports the error.
  try {
    const { pending, result } = startValidation(draft, options, { defer: () => new Promise(() => {}) });
    pending?.catch(() => {});
    const found = result();
    return 'remark' in found ? found.remark : undefined;
  } catch {
    return undefined;
  }
}
