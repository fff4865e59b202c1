'use client';

import type { Issue } from '@rolltop/validation';
import { isError } from '@rolltop/validation/internal';
import { type MouseEvent, useCallback } from 'react';
import { type MarkProps, markProps } from '../checks/mark-props.js';
import { type FieldFrameResult, useFieldFrame } from '../field-frame/use-field-frame.js';
import { findField, focusInto } from '../form/field-elements.js';
import { useMessages } from '../messages/use-messages.js';
import { useObserved } from '../signals/use-observed.js';
import { issueMessages } from './messages.js';

/** A check, a group of checks, a field, a view model, or just `{ issues }`. */
export interface IssueSource {
  readonly issues: readonly Issue[];
}

type Shown = FieldFrameResult['issues'][number];

export interface IssuesResult extends Pick<FieldFrameResult, 'issues' | 'severity' | 'issuesProps'> {
  /** For each element that the issues are about. */
  readonly markProps: MarkProps;
  /** A heading for a summary, which counts them. */
  readonly title: string;
  /** The entries of a summary: one for each field with an issue, with props for an `<a>` where it has a path. */
  readonly entries: readonly (Shown & { readonly linkProps?: { href: string; onClick(event: MouseEvent): void } })[];
}

function linkTo(name: string): { href: string; onClick(event: MouseEvent): void } {
  return {
    href: `#${encodeURIComponent(name)}`,
    onClick(event) {
      event.preventDefault();
      const element = findField(event.currentTarget, name);
      if (element) focusInto(element);
    },
  };
}

/** Follows the issues of a source, for a label, a badge or a summary. */
export function useIssues(source: IssueSource): IssuesResult {
  const all = useObserved(useCallback(() => source.issues, [source]));
  const { issues, severity, issuesProps } = useFieldFrame({ issues: all });
  const say = useMessages(issueMessages);
  const errors = all.filter(isError).length;
  // `issues` has each message once, gravest first; fields that share a message each get their link.
  const entries = issues.flatMap((shown) =>
    all
      .filter((issue) => issue.message === shown.message && issue.severity === shown.severity)
      .map(({ path }) => ({ ...shown, linkProps: path.length > 0 ? linkTo(path.join('.')) : undefined })),
  );
  return {
    issues,
    severity,
    issuesProps,
    markProps: markProps(severity, issuesProps.id),
    title: errors > 0 ? say('issues.errors', { count: errors }) : say('issues.others', { count: all.length }),
    entries,
  };
}
