import type { FieldFrameResult } from '@rolltop/hooks';
import type { ReactNode } from 'react';
import { Glyph } from '../../base/theme/glyph.js';

export function FieldIssues({ frame }: { frame: Pick<FieldFrameResult, 'issues' | 'issuesProps'> }): ReactNode {
  return (
    <div className="rolltop-field-issues" {...frame.issuesProps}>
      {frame.issues.map(({ severity, prefix, message }) => (
        <div key={severity + message} className="rolltop-field-issue" data-severity={severity}>
          <Glyph name={severity} />
          <span className="rolltop-field-unseen">{prefix} </span>
          <bdi>{message}</bdi>
        </div>
      ))}
    </div>
  );
}
