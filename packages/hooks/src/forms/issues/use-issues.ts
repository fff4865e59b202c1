'use client';

import { placeOfIssue, type PlaceStep } from '@rolltop/core/internal/forms';
import type { Issue } from '@rolltop/validation';
import { isError, SEVERITIES } from '@rolltop/validation/internal';
import { type MouseEvent, type RefCallback, useCallback } from 'react';
import { useMessages } from '../../base/messages/use-messages.js';
import { type MarkProps, markProps } from '../../base/props/mark-props.js';
import { useObserved } from '../../base/signals/use-observed.js';
import { type FieldFrameResult, useFieldFrame } from '../../inputs/field-frame/use-field-frame.js';
import { focusField, scopeOf } from '../form/field-elements.js';
import { issueMessages } from './messages.js';
import { useMissingFields } from './use-missing-fields.js';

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
  /** The entries of a summary. A message names its field and row, and a field on the page has props for an `<a>`. */
  readonly entries: readonly (Shown & {
    readonly linkProps?: { href: string; ref?: RefCallback<Element>; onClick(event: MouseEvent): void };
  })[];
  /** Says how many entries `maxEntries` has left out, if any. */
  readonly moreText: string | undefined;
}

function linkTo(name: string, ref: RefCallback<Element>): IssuesResult['entries'][number]['linkProps'] {
  return {
    ref,
    href: `#${encodeURIComponent(name)}`,
    onClick(event) {
      event.preventDefault();
      focusField(scopeOf(event.currentTarget), name);
    },
  };
}

/** Whether `label` is in `message` as words of their own, and not as "Age" is in "Agent". */
function mentions(message: string, label: string): boolean {
  const words = (text: string): string =>
    ` ${text
      .split(/[^\p{L}\p{N}]+/u)
      .join(' ')
      .trim()} `;
  return words(message).includes(words(label));
}

/** The way to the field of an issue, less the field itself where the message names it. */
function stepsTo(issue: Issue): PlaceStep[] {
  const steps = placeOfIssue(issue);
  const last = steps.at(-1);
  return last && last.row === undefined && mentions(issue.message, last.label) ? steps.slice(0, -1) : steps;
}

/** Follows the issues of a source, for a label, a badge or a summary. A summary lists at most `maxEntries`. */
export function useIssues(source: IssueSource, { maxEntries = Infinity }: { maxEntries?: number } = {}): IssuesResult {
  const all = useObserved(useCallback(() => source.issues, [source]));
  const { issues, severity, issuesProps } = useFieldFrame({ issues: all });
  const translate = useMessages(issueMessages);
  const errors = all.filter(isError).length;

  const ordered = SEVERITIES.flatMap((level) => all.filter((issue) => issue.severity === level && issue.message));
  const listed = ordered.slice(0, maxEntries);
  const { missing, linkRef } = useMissingFields(listed.map(({ path }) => path.join('.')).filter(Boolean));

  function toEntry(issue: Issue): IssuesResult['entries'][number] {
    const name = issue.path.join('.');
    const place = stepsTo(issue)
      .map(({ label, row }) => (row === undefined ? label : translate('issues.row', { label, number: row + 1 })))
      .join(', ');
    return {
      severity: issue.severity,
      prefix: issues.find((shown) => shown.severity === issue.severity)?.prefix ?? '',
      message: place ? translate('issues.placed', { place, message: issue.message }) : issue.message,
      linkProps: name && !missing.includes(name) ? linkTo(name, linkRef) : undefined,
    };
  }

  const left = ordered.length - listed.length;
  return {
    issues,
    severity,
    issuesProps,
    markProps: markProps(severity, issuesProps.id),
    // On demand: the first number that a page writes has the browser load its locale data.
    get title() {
      return errors > 0
        ? translate('issues.errors', { count: errors })
        : translate('issues.others', { count: all.length });
    },
    entries: listed.map(toEntry),
    moreText: left > 0 ? translate('issues.more', { count: left }) : undefined,
  };
}
