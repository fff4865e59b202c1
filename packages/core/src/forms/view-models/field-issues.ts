import type { Issue } from '@rolltop/validation';
import { type Finding, toIssue, type LanguageSettings } from '@rolltop/validation/internal';
import type { FieldOptions } from './definitions.js';
import { type IssueOwner, setIssueOwner } from './issue-location.js';

interface FieldWithFindings extends IssueOwner {
  readonly definition: Pick<FieldOptions, 'label' | 'messages'>;
  /** The label before translation. */
  readonly labelKey: string;
}

/** Turns findings with paths relative to `field` into translated issues with paths from the view model's root. */
export function toFieldIssues(
  findings: readonly Finding[],
  field: FieldWithFindings,
  settings: LanguageSettings,
): Issue[] {
  const { label, messages } = field.definition;
  return findings.map((finding) => {
    // The field's label names the field itself, and not a part of its value that a deeper path leads to.
    const ownLabel = finding.path.length === 0 ? label : undefined;
    const located = {
      ...finding,
      path: [...field.path, ...finding.path],
      label: ownLabel ?? finding.label ?? field.labelKey,
      messages: { ...finding.messages, ...messages },
    };
    return setIssueOwner(toIssue(located, settings), field);
  });
}
