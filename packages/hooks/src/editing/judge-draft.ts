import type { Converter, ConverterContext } from '@rolltop/core';
import { failureFinding } from '@rolltop/core/internal';
import { chain } from '@rolltop/validation';
import { toIssue } from '@rolltop/validation/internal';
import type { CellDraft, CellEdit } from './cell-editor.js';

/** The value to save, as the rules have cleaned it, or why there is none. */
export type Verdict = { readonly value: unknown } | { readonly message: string };

/** Reads a draft and runs its rules. The answer is a promise only where a rule is async. */
export function judgeDraft(
  draft: CellDraft,
  converter: Converter<unknown>,
  { rules, label, fields }: CellEdit,
  { locale, messages }: ConverterContext,
): Verdict | Promise<Verdict> {
  const read = draft.picked ?? converter.parse(draft.text, { locale, messages });
  if (!('value' in read)) return { message: toIssue({ ...failureFinding(read), label }, { locale, messages }).message };
  if (!rules) return read;
  const result = chain(rules)['~standard'].validate(read.value, {
    libraryOptions: { locale, messages, label, fields },
  });
  const conclude = (outcome: Awaited<typeof result>): Verdict =>
    outcome.issues ? { message: outcome.issues[0]!.message } : outcome;
  return result instanceof Promise ? result.then(conclude) : conclude(result);
}
