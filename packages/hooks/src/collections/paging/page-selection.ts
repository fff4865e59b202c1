import type { Key } from '@rolltop/core';
import type { SelectionState } from '../selection/use-selection-state.js';

/** A selection over all pages, with commands that take the rows of the page that starts at `offset`. */
export function onPage<ItemKey extends Key>(state: SelectionState<ItemKey>, offset: number): SelectionState<ItemKey> {
  if (offset === 0) return state;
  const { commands } = state;
  const among = (row: number | undefined): number | undefined => (row === undefined ? row : row + offset);
  return {
    ...state,
    commands: {
      ...commands,
      select: (key, near) => commands.select(key, among(near)),
      toggle: (key, near) => commands.toggle(key, among(near)),
      extendTo: (key, near, from) => commands.extendTo(key, among(near), among(from)),
    },
  };
}
