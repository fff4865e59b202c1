'use client';

import type { Severity } from '@rolltop/validation';
import { SEVERITIES } from '@rolltop/validation/internal';
import { type AriaAttributes, type ReactNode, useId } from 'react';
import { useMessages } from '../../base/messages/use-messages.js';
import { type IssuesProps, issuesProps } from '../../base/props/mark-props.js';
import { fieldFrameMessages } from './messages.js';

/** Something to say about a value. A plain string is an error, and the issues of rules and view models fit as they are. */
export type FieldIssue = string | { readonly message: string; readonly severity?: Severity };

export interface FieldFrameOptions {
  /** The visible name. Without one, name the control with `aria-label`. @defaultValue none */
  label?: ReactNode;
  /** Help under the label. @defaultValue none */
  labelDescription?: ReactNode;
  /** Help under the value. @defaultValue none */
  description?: ReactNode;
  /** Errors, warnings and notes to show and announce. An error marks the control as invalid. @defaultValue none */
  issues?: readonly FieldIssue[];
  /** Whether it must have a value. @defaultValue false */
  required?: boolean;
  /** Whether it cannot be focused, changed or submitted. @defaultValue false */
  disabled?: boolean;
  /** Whether it can be focused and submitted, but not changed. @defaultValue false */
  readOnly?: boolean;
  /** The id of the control. @defaultValue a generated one */
  id?: string;
  /** The control's name, in place of the label. @defaultValue none */
  'aria-label'?: string;
  /** The ids of elements that name the control, in place of the label. @defaultValue none */
  'aria-labelledby'?: string;
  /** The ids of more elements that describe the control. @defaultValue none */
  'aria-describedby'?: string;
  /** Marks the control as invalid, when its errors show elsewhere. @defaultValue whether `issues` has an error */
  'aria-invalid'?: AriaAttributes['aria-invalid'];
}

interface ShownIssue {
  readonly message: string;
  readonly severity: Severity;
  /** The severity in words, such as "Warning:", for those who cannot see an icon. */
  readonly prefix: string;
}

export interface FieldFrameResult {
  /** The issues, gravest first and each once. */
  issues: readonly ShownIssue[];
  /** That of the gravest issue. */
  severity: Severity | undefined;
  /** For the input, or the element that groups several. */
  controlProps: Pick<FieldFrameOptions, 'aria-label' | 'aria-labelledby' | 'aria-describedby' | 'aria-invalid'> & {
    id: string;
  };
  /** For a `<label>`. A group's has no `htmlFor`, and suits a `<span>`. */
  labelProps: { id: string; htmlFor?: string };
  labelDescriptionProps: { id: string };
  descriptionProps: { id: string };
  /** For the element that lists the issues. Keep it mounted while empty, or screen readers miss the first one. */
  issuesProps: IssuesProps;
}

const NO_ISSUES: readonly ShownIssue[] = [];

function messagesOf(issues: readonly FieldIssue[], wanted: Severity): string[] {
  const messages = issues.map((issue) => {
    const { message, severity = 'error' } = typeof issue === 'string' ? { message: issue } : issue;
    return severity === wanted ? message : '';
  });
  return [...new Set(messages)].filter(Boolean);
}

function showIssues(issues: readonly FieldIssue[], prefixOf: (severity: Severity) => string): ShownIssue[] {
  return SEVERITIES.flatMap((severity) =>
    messagesOf(issues, severity).map((message) => ({ message, severity, prefix: prefixOf(severity) })),
  );
}

/** Ties a label, descriptions and issues to a control. Pass `group` if that is not an element that a label can be for. */
export function useFieldFrame(options: FieldFrameOptions = {}, { group = false } = {}): FieldFrameResult {
  const base = useId();
  const translate = useMessages(fieldFrameMessages);
  const { id = base, label, labelDescription, description } = options;
  const issues = options.issues?.length
    ? showIssues(options.issues, (severity) => translate(`field.${severity}`))
    : NO_ISSUES;
  const severity = issues[0]?.severity;
  const describers = [
    severity && `${base}issues`,
    labelDescription && `${base}label-description`,
    description && `${base}description`,
    options['aria-describedby'],
  ];

  return {
    issues,
    severity,
    controlProps: {
      id,
      'aria-label': options['aria-label'],
      'aria-labelledby': options['aria-labelledby'] ?? (label && !options['aria-label'] ? `${base}label` : undefined),
      'aria-describedby': describers.filter(Boolean).join(' ') || undefined,
      'aria-invalid': severity === 'error' || options['aria-invalid'] || undefined,
    },
    labelProps: { id: `${base}label`, htmlFor: group ? undefined : id },
    labelDescriptionProps: { id: `${base}label-description` },
    descriptionProps: { id: `${base}description` },
    issuesProps: issuesProps(severity, `${base}issues`),
  };
}
