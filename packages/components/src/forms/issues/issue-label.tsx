'use client';

import { type IssueSource, mergeProps, useIssues } from '@rolltop/hooks';
import { forwardRef, type HTMLAttributes } from 'react';
import { FieldIssues } from '../../inputs/field-frame/field-issues.js';

export interface IssueLabelProps extends Omit<HTMLAttributes<HTMLDivElement>, 'children'> {
  /** A check, a group of checks, a field or a view model. */
  source: IssueSource;
}

/** Shows the issues of a check or a field, each with its icon, and announces new ones. */
export const IssueLabel = /* @__PURE__ */ forwardRef<HTMLDivElement, IssueLabelProps>(function IssueLabel(
  { source, ...rest },
  ref,
) {
  return (
    <div {...mergeProps({ className: 'rolltop-issues-label' }, rest)} ref={ref}>
      <FieldIssues frame={useIssues(source)} />
    </div>
  );
});
