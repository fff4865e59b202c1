import type { Key } from '@rolltop/core';
import type { SelectionState } from '../selection/use-selection-state.js';

/** Adapts a selection over all pages, so that its commands take row indexes of the page that starts at `offset`. */
export function selectionOnPage<ItemKey extends Key>(
  state: SelectionState<ItemKey>,
  offset: number,
): SelectionState<ItemKey> {
  if (offset === 0) return state;
  const { commands } = state;
  const acrossPages = (row: number | undefined): number | undefined => (row === undefined ? row : row + offset);
  return {
    ...state,
    commands: {
      ...commands,
      select: (key, near) => commands.select(key, acrossPages(near)),
      toggle: (key, near) => commands.toggle(key, acrossPages(near)),
      extendTo: (key, near, from) => commands.extendTo(key, acrossPages(near), acrossPages(from)),
    },
  };
}
