'use client';

import type { Severity } from '@rolltop/validation';
import { SEVERITIES } from '@rolltop/validation/internal';
import { type AriaAttributes, type ReactNode, useId } from 'react';
import { useMessages } from '../../base/messages/use-messages.js';
import { type IssuesProps, issuesProps } from '../../base/props/mark-props.js';
import { fieldFrameMessages } from './messages.js';

/** An error, warning or note about a value. A plain string is an error. Issues from rules and view models also fit. */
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
  /** Whether the control must have a value. @defaultValue false */
  required?: boolean;
  /** Whether the control is disabled: it cannot be focused, changed or submitted. @defaultValue false */
  disabled?: boolean;
  /** Whether the control is read-only: it can be focused and submitted, but not changed. @defaultValue false */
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

/** An issue of a field, ready to render. */
export interface FieldFrameIssue {
  readonly message: string;
  readonly severity: Severity;
  /** The severity in words, such as "Warning:", for those who cannot see an icon. */
  readonly prefix: string;
}

export interface FieldFrameResult {
  /** The issues without duplicates, most severe first. */
  issues: readonly FieldFrameIssue[];
  /** The highest severity among the issues. */
  severity: Severity | undefined;
  /** For the input, or the element that groups several. */
  controlProps: Pick<FieldFrameOptions, 'aria-label' | 'aria-labelledby' | 'aria-describedby' | 'aria-invalid'> & {
    id: string;
  };
  /** For a `<label>`. For a group there is no `htmlFor`, so use a `<span>`. */
  labelProps: { id: string; htmlFor?: string };
  labelDescriptionProps: { id: string };
  descriptionProps: { id: string };
  /** For the element that lists the issues. Keep it mounted while empty, or screen readers miss the first one. */
  issuesProps: IssuesProps;
}

const PREFIX_KEYS = { error: 'field.error', warning: 'field.warning', info: 'field.info' } as const;
const NO_ISSUES: readonly FieldFrameIssue[] = [];

function messagesOf(issues: readonly FieldIssue[], wanted: Severity): string[] {
  const messages = issues.map((issue) => {
    const { message, severity = 'error' } = typeof issue === 'string' ? { message: issue } : issue;
    return severity === wanted ? message : '';
  });
  return [...new Set(messages)].filter(Boolean);
}

function toFrameIssues(issues: readonly FieldIssue[], prefixOf: (severity: Severity) => string): FieldFrameIssue[] {
  return SEVERITIES.flatMap((severity) =>
    messagesOf(issues, severity).map((message) => ({ message, severity, prefix: prefixOf(severity) })),
  );
}

/**
 * Links a label, descriptions and issues to a control. Pass `group` if a `<label>` cannot point at the control's
 * element.
 */
export function useFieldFrame(options: FieldFrameOptions = {}, { group = false } = {}): FieldFrameResult {
  const base = useId();
  const translate = useMessages(fieldFrameMessages);
  const { id = base, label, labelDescription, description } = options;
  const issues = options.issues?.length
    ? toFrameIssues(options.issues, (severity) => translate(PREFIX_KEYS[severity]))
    : NO_ISSUES;
  const severity = issues[0]?.severity;
  const describedByIds = [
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
      'aria-describedby': describedByIds.filter(Boolean).join(' ') || undefined,
      'aria-invalid': severity === 'error' || options['aria-invalid'] || undefined,
    },
    labelProps: { id: `${base}label`, htmlFor: group ? undefined : id },
    labelDescriptionProps: { id: `${base}label-description` },
    descriptionProps: { id: `${base}description` },
    issuesProps: issuesProps(severity, `${base}issues`),
  };
}
