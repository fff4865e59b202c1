'use client';

import { type IssueSource, mergeProps, useIssues } from '@rolltop/hooks';
import { forwardRef, type HTMLAttributes, type ReactElement } from 'react';
import { Glyph } from '../../base/theme/glyph.js';
import { Tooltip } from '../../popups/popover/tooltip.js';
import { Trigger } from '../../popups/popup/trigger.js';

export interface IssueBadgeProps extends HTMLAttributes<HTMLSpanElement> {
  /** A check, a group of checks, a field or a view model. */
  source: IssueSource;
  /** The element to mark. It must accept a ref and ARIA attributes. */
  children: ReactElement;
}

/** Marks any element with the icon of its most severe issue. Hover or focus shows the messages. */
export const IssueBadge = /* @__PURE__ */ forwardRef<HTMLSpanElement, IssueBadgeProps>(function IssueBadge(
  { source, children, ...rest },
  ref,
) {
  const { issues, severity, issuesProps, markProps } = useIssues(source);
  const lines = issues.map(({ prefix, message }) => (
    <span key={prefix + message} className="rolltop-issues-line">
      {prefix} {message}
    </span>
  ));
  return (
    <Tooltip content={severity && lines} delay={0}>
      <span {...mergeProps({ className: 'rolltop-issues-marked' }, rest)} ref={ref}>
        <Trigger control={children} {...markProps} />
        {severity && (
          <span className="rolltop-issues-badge" data-severity={severity}>
            <Glyph name={severity} />
          </span>
        )}
        <span className="rolltop-field-unseen" {...issuesProps}>
          {lines}
        </span>
      </span>
    </Tooltip>
  );
});
