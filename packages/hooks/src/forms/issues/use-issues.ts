'use client';

import { type IssueLocationPart, locationOfIssue } from '@rolltop/core/internal/forms';
import type { Issue } from '@rolltop/validation';
import { isError, SEVERITIES } from '@rolltop/validation/internal';
import { type MouseEvent, type RefCallback, useCallback } from 'react';
import { useMessages } from '../../base/messages/use-messages.js';
import { type IssueMarkProps, markProps } from '../../base/props/mark-props.js';
import { useObserved } from '../../base/signals/use-observed.js';
import { type FieldFrameResult, useFieldFrame } from '../../inputs/field-frame/use-field-frame.js';
import { focusField, searchRootOf } from '../form/field-elements.js';
import { issueMessages } from './messages.js';
import { useMissingFields } from './use-missing-fields.js';

/** A check, a group of checks, a field, a view model, or just `{ issues }`. */
export interface IssueSource {
  readonly issues: readonly Issue[];
}

/** One issue in a summary. Its message names the field and the row. */
export type IssueSummaryEntry = FieldFrameResult['issues'][number] & {
  /** For an `<a>` that focuses the field. Undefined if the field is not on the page. */
  readonly linkProps?: { href: string; ref?: RefCallback<Element>; onClick(event: MouseEvent): void };
};

export interface IssuesResult extends Pick<FieldFrameResult, 'issues' | 'severity' | 'issuesProps'> {
  /** For each element that the issues are about. */
  readonly markProps: IssueMarkProps;
  /** A heading for a summary, with the number of errors, or else of other issues. */
  readonly title: string;
  /** The entries of a summary. */
  readonly entries: readonly IssueSummaryEntry[];
  /** Says how many entries `maxEntries` has left out, if any. */
  readonly moreText: string | undefined;
}

function linkTo(name: string, ref: RefCallback<Element>): IssueSummaryEntry['linkProps'] {
  return {
    ref,
    href: `#${encodeURIComponent(name)}`,
    onClick(event) {
      event.preventDefault();
      focusField(searchRootOf(event.currentTarget), name);
    },
  };
}

/** Whether `message` contains `label` as whole words. "Age" is not in "Agent". */
function mentions(message: string, label: string): boolean {
  function padWords(text: string): string {
    const words = text.split(/[^\p{L}\p{N}]+/u);
    return ` ${words.join(' ').trim()} `;
  }
  return padWords(message).includes(padWords(label));
}

/** The location to show before an issue's message. The field itself is left out if the message names it. */
function locationToShow(issue: Issue): IssueLocationPart[] {
  const parts = locationOfIssue(issue);
  const last = parts.at(-1);
  return last && last.row === undefined && mentions(issue.message, last.label) ? parts.slice(0, -1) : parts;
}

/** Subscribes to the issues of a source, for a label, a badge or a summary. A summary lists at most `maxEntries`. */
export function useIssues(source: IssueSource, { maxEntries = Infinity }: { maxEntries?: number } = {}): IssuesResult {
  const all = useObserved(useCallback(() => source.issues, [source]));
  const { issues, severity, issuesProps } = useFieldFrame({ issues: all });
  const translate = useMessages(issueMessages);
  const errorCount = all.filter(isError).length;

  const ordered = SEVERITIES.flatMap((level) => all.filter((issue) => issue.severity === level && issue.message));
  const listed = ordered.slice(0, maxEntries);
  const { missing, linkRef } = useMissingFields(listed.map(({ path }) => path.join('.')).filter(Boolean));

  function toEntry(issue: Issue): IssueSummaryEntry {
    const name = issue.path.join('.');
    const place = locationToShow(issue)
      .map(({ label, row }) => (row === undefined ? label : translate('issues.row', { label, number: row + 1 })))
      .join(', ');
    return {
      severity: issue.severity,
      prefix: issues.find((shown) => shown.severity === issue.severity)?.prefix ?? '',
      message: place ? translate('issues.placed', { place, message: issue.message }) : issue.message,
      linkProps: name && !missing.includes(name) ? linkTo(name, linkRef) : undefined,
    };
  }

  const omittedCount = ordered.length - listed.length;
  return {
    issues,
    severity,
    issuesProps,
    markProps: markProps(severity, issuesProps.id),
    // A getter, because the first number that a page formats makes the browser load its locale data.
    get title() {
      return errorCount > 0
        ? translate('issues.errors', { count: errorCount })
        : translate('issues.others', { count: all.length });
    },
    entries: listed.map(toEntry),
    moreText: omittedCount > 0 ? translate('issues.more', { count: omittedCount }) : undefined,
  };
}
