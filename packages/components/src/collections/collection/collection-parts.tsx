import type { ItemsResult, MissingRow } from '@rolltop/hooks';
import type { ReactNode } from 'react';
import { Glyph } from '../../base/theme/glyph.js';

/** The message in a row that failed to load. Screen readers get it from the row's `aria-label`. */
export function LoadFailure({ missing }: { missing: MissingRow | undefined }): ReactNode {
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

interface ItemsFooterProps {
  result: ItemsResult<string | number>;
  emptyClass: string;
  empty: ReactNode;
}

/** What follows the rows of a List or a Tree. */
export function ItemsFooter({ result, emptyClass, empty }: ItemsFooterProps): ReactNode {
  const { add, notice } = result;
  return (
    <>
      {add && (
        <div className="rolltop-collection-footer" {...add.footerProps}>
          <div className="rolltop-collection-add" {...add.props}>
            <AddLabel text={add.text} />
          </div>
        </div>
      )}
      {result.empty && (
        <div className={emptyClass} {...result.empty.props}>
          {empty ?? result.empty.text}
        </div>
      )}
      <Notice text={notice} />
    </>
  );
}
