'use client';

import { type IssueSource, mergeProps, useIssues } from '@rolltop/hooks';
import { forwardRef, type HTMLAttributes, type ReactNode } from 'react';
import { Glyph } from '../../base/theme/glyph.js';

export interface IssueSummaryProps extends Omit<HTMLAttributes<HTMLDivElement>, 'title' | 'children'> {
  /** A group of checks or a view model. An issue's path is the `name` of the control that it links to. */
  source: IssueSource;
  /** The heading. @defaultValue the count of errors */
  title?: ReactNode;
}

/** A long list of rows can have thousands of errors. Later errors are listed as the first are fixed. */
const MAX_ENTRIES = 100;

/** Lists issues, each linked to its field. It takes no room while there are none. */
export const IssueSummary = /* @__PURE__ */ forwardRef<HTMLDivElement, IssueSummaryProps>(function IssueSummary(
  { source, title, ...rest },
  ref,
) {
  const summary = useIssues(source, { maxEntries: MAX_ENTRIES });
  const { entries, severity, moreText } = summary;
  return (
    <div data-severity={severity} {...mergeProps({ className: 'rolltop-issues-summary' }, rest)} ref={ref}>
      {/* The count alone is announced: each message is announced at its field. */}
      <div className="rolltop-issues-title" aria-live="polite">
        {severity && (title ?? summary.title)}
      </div>
      {severity && (
        <ul className="rolltop-issues-list">
          {entries.map(({ severity: level, prefix, message, linkProps }, index) => (
            <li key={`${linkProps?.href ?? index} ${message}`} className="rolltop-field-issue" data-severity={level}>
              <Glyph name={level} />
              <span className="rolltop-field-unseen">{prefix} </span>
              {linkProps ? (
                <a {...linkProps}>
                  <bdi>{message}</bdi>
                </a>
              ) : (
                <bdi>{message}</bdi>
              )}
            </li>
          ))}
        </ul>
      )}
      {moreText}
    </div>
  );
});
