import type { ItemsResult, MissingRow } from '@rolltop/hooks';
import type { ReactNode } from 'react';
import { Glyph } from '../../base/theme/glyph.js';

/** What a row says that could not be loaded. The row's own label tells screen readers. */
export function Failure({ missing }: { missing: MissingRow | undefined }): ReactNode {
  if (!missing?.retryText) return null;
  return (
    <span className="rolltop-collection-failure" aria-hidden>
      {missing.text} <span className="rolltop-collection-retry">{missing.retryText}</span>
    </span>
  );
}

export function AddLabel({ text }: { text: string }): ReactNode {
  return (
    <span className="rolltop-collection-add-label">
      <Glyph name="plus" />
      {text}
    </span>
  );
}

export function Notice({ text }: { text: string | undefined }): ReactNode {
  if (!text) return null;
  return (
    <div className="rolltop-collection-notice" aria-hidden>
      <span>
        <Glyph name="warning" />
        {text}
      </span>
    </div>
  );
}

interface ItemsEndProps {
  result: ItemsResult<string | number>;
  emptyClass: string;
  empty: ReactNode;
}

/** What follows the rows of a List or a Tree. */
export function ItemsEnd({ result: { add, empty: none, notice }, emptyClass, empty }: ItemsEndProps): ReactNode {
  return (
    <>
      {add && (
        <div className="rolltop-collection-footer" {...add.footerProps}>
          <div className="rolltop-collection-add" {...add.props}>
            <AddLabel text={add.text} />
          </div>
        </div>
      )}
      {none && (
        <div className={emptyClass} {...none.props}>
          {empty ?? none.text}
        </div>
      )}
      <Notice text={notice} />
    </>
  );
}
