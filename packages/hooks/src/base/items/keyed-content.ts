import { createElement, Fragment, type ReactNode } from 'react';

/** Ties an app's content to its item, so that state inside it does not pass to the next item in a reused element. */
export function keyedContent(content: ReactNode, ...ids: readonly (string | number)[]): ReactNode {
  if (typeof content !== 'object' || content === null) return content;
  return createElement(Fragment, { key: JSON.stringify(ids) }, content);
}
