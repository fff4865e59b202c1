import { createElement, Fragment, type ReactNode } from 'react';

/**
 * Keys the app's content by its item, so that its state does not carry over when the element is reused for another
 * item.
 */
export function keyedContent(content: ReactNode, ...ids: readonly (string | number)[]): ReactNode {
  if (typeof content !== 'object' || content === null) return content;
  return createElement(Fragment, { key: JSON.stringify(ids) }, content);
}
