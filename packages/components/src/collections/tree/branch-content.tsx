import type { Branch } from '@rolltop/hooks';
import type { ReactNode } from 'react';
import { Glyph } from '../../base/theme/glyph.js';

interface BranchContentProps {
  branch: Branch;
  /** A checkbox or an icon. */
  before?: ReactNode;
  children: ReactNode;
}

/** A row's content in a hierarchy: indented, after its arrow. Its parent is a flex row. */
export function BranchContent({ branch, before, children }: BranchContentProps): ReactNode {
  const { level, expanded, status, toggleProps, failure } = branch;
  const openState = expanded ? 'open' : undefined;
  return (
    <>
      <span
        className="rolltop-tree-toggle"
        data-state={status === 'loading' ? status : openState}
        style={{ marginInlineStart: `calc(${level - 1} * var(--rolltop-tree-indent, 20px))` }}
        {...toggleProps}
      >
        {toggleProps && <Glyph name="next" />}
      </span>
      {before}
      <span className="rolltop-collection-label">{children}</span>
      {failure && (
        <span className="rolltop-tree-failure">
          {failure.text} <span className="rolltop-collection-retry" {...failure.retryProps} />
        </span>
      )}
    </>
  );
}
