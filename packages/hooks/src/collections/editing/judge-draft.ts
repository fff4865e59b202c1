import type { Converter, ConverterContext } from '@rolltop/core';
import { failureFinding } from '@rolltop/core/internal/base';
import { compile, isError, type Run, type Surroundings, toIssue } from '@rolltop/validation/internal';
import type { CellDraft, CellEdit } from './cell-editor.js';

/** The value to save, as the rules have cleaned it, or why there is none. */
export type Verdict = { readonly value: unknown; readonly remark?: CellDraft['remark'] } | { readonly message: string };

type Entered = Pick<CellDraft, 'text' | 'picked'>;

interface Trial {
  /** Set where a rule is async. */
  readonly waiting?: Promise<void> | undefined;
  /** The verdict of the rules that have ended so far. */
  verdict(): Verdict;
}

function startTrial(
  draft: Entered,
  converter: Converter<unknown>,
  { rules = [], label, fields = {} }: CellEdit,
  context: ConverterContext,
  surroundings: Surroundings,
): Trial {
  const read = draft.picked ?? converter.parse(draft.text, context);
  if (!('value' in read)) {
    return { verdict: () => ({ message: toIssue({ ...failureFinding(read), label }, context).message }) };
  }
  const run: Run = { value: read.value, label, fields, findings: [], path: [], surroundings };
  return {
    waiting: compile(rules).step(run) ?? undefined,
    verdict() {
      const issues = run.findings.map((finding) => toIssue(finding, context));
      const error = issues.find(isError);
      const remark = issues.find(({ severity }) => severity === 'warning') ?? issues[0];
      return error ? { message: error.message } : { value: run.value, remark };
    },
  };
}

type Case = [draft: Entered, converter: Converter<unknown>, edit: CellEdit, context: ConverterContext];

/** Reads a draft and runs its rules. The answer is a promise only where a rule is async. */
export function judgeDraft(...parts: Case): Verdict | Promise<Verdict> {
  const { waiting, verdict } = startTrial(...parts, {});
  return waiting ? waiting.then(verdict) : verdict();
}

/** What the rules remark on a draft while it is typed. Async rules, and those after them, wait for the commit. */
export function remarkOn(...parts: Case): CellDraft['remark'] {
  // A rule that fails must not stop the typing. The commit runs it again, and reports how it ends.
  try {
    const { waiting, verdict } = startTrial(...parts, { defer: () => new Promise(() => {}) });
    waiting?.catch(() => {});
    const found = verdict();
    return 'remark' in found ? found.remark : undefined;
  } catch {
    return undefined;
  }
}
