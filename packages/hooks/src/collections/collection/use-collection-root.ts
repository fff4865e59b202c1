'use client';

import type { Key } from '@rolltop/core';
import type { HTMLAttributes } from 'react';
import type { ScrollElementProps } from '../../base/scrolling/use-virtual-rows.js';
import { handleKeyDown } from './collection-keys.js';
import type { InputBehaviour } from './collection-state.js';
import { useCollectionFocus } from './use-collection-focus.js';
import { useCollectionPointer } from './use-collection-pointer.js';
import type { Collection } from './use-collection.js';

/** Props for an element that the layout depends on. */
export type BoxElementProps = ScrollElementProps & HTMLAttributes<HTMLElement>;

/**
 * The props of a collection's root: focus, keys and pointer. An event stops at the first of `behaviours` to handle it.
 */
export function useCollectionRoot<Item, ItemKey extends Key>(
  { state, virtual, loading }: Collection<Item, ItemKey>,
  behaviours: readonly (InputBehaviour | undefined)[],
): BoxElementProps {
  return {
    ...virtual.viewportProps,
    ...useCollectionFocus(state),
    ...useCollectionPointer(state, behaviours),
    onKeyDown: (event) => handleKeyDown(state, event, behaviours),
    onPaste(event) {
      if (behaviours.some((behaviour) => behaviour?.onPaste?.(event))) event.preventDefault();
    },
    // The root is the tab stop until focus first enters, so that focus can then go to a row that is in view.
    tabIndex: state.cursor ? -1 : 0,
    'aria-multiselectable': state.mode === 'multiple' || undefined,
    'aria-busy': state.busy || loading || undefined,
  };
}
