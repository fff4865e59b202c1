import type { HTMLAttributes } from 'react';
import type { collectionMessages } from '../collection/messages.js';
import type { BranchState } from './use-tree-rows.js';

/** The props for a tree row's expand arrow or retry control. The tree handles clicks on the element. */
export type BranchControlProps = HTMLAttributes<HTMLElement> & { readonly 'data-toggles': string };

/**
 * What to render before and after the content of a tree row. Its controls are for the pointer; the row handles keys.
 */
export interface Branch extends BranchState {
  /** For the arrow that opens and closes the row. It is `undefined` for a leaf. */
  readonly toggleProps: BranchControlProps | undefined;
  /** Set if the row's children could not be loaded: the message, and the props of an element that retries. */
  readonly failure: { readonly text: string; readonly retryProps: BranchControlProps } | undefined;
}

export function toBranch(
  state: BranchState,
  translate: (key: keyof (typeof collectionMessages)['en']) => string,
): Branch {
  const retryProps = { 'data-toggles': 'retry', children: translate('collection.retry') };
  return {
    ...state,
    toggleProps: state.expanded === undefined ? undefined : { 'aria-hidden': true, 'data-toggles': '' },
    failure: state.status === 'failed' ? { text: translate('collection.failed'), retryProps } : undefined,
  };
}

/** Returns the ARIA props for a tree row's element. */
export function branchProps({ level, place, size, expanded, status }: BranchState): HTMLAttributes<HTMLElement> {
  return {
    'aria-level': level,
    'aria-posinset': place,
    'aria-setsize': size,
    'aria-expanded': expanded,
    'aria-busy': status === 'loading' || undefined,
  };
}
