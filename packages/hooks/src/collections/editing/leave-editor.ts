import type { Key } from '@rolltop/core';
import type { GridPosition } from '@rolltop/core/internal/base';
import { moveFocus } from '../../base/focus/move-focus.js';
import type { CollectionState } from '../collection/collection-state.js';
import { elementAt } from '../collection/places.js';
import { moveTo } from '../collection/use-collection-focus.js';
import { hideTabbables } from '../collection/use-single-tab-stop.js';
import type { EditEnding } from './cell-editor.js';

/** How many rows Tab looks through for a cell that can be edited. */
const MAX_ROWS_SEARCHED = 100;

/**
 * Returns focus from the editor to its cell. For Tab it moves to the next editable cell, or returns `false` if none.
 */
export function leaveEditor<Item, ItemKey extends Key>(
  state: CollectionState<Item, ItemKey>,
  from: GridPosition,
  ending: EditEnding,
  canEdit: (place: GridPosition) => boolean,
): boolean {
  const { viewport, columnCount } = state;
  moveFocus(elementAt(viewport, from, columnCount > 0), { preventScroll: true });
  if (ending !== 'tab' && ending !== 'shift-tab') return true;
  const width = Math.max(columnCount, 1);
  for (let steps = 1; steps <= width * MAX_ROWS_SEARCHED; steps++) {
    const cell = from.row * width + from.column + (ending === 'tab' ? steps : -steps);
    const to = { row: Math.floor(cell / width), column: cell % width };
    if (!canEdit(to)) continue;
    moveTo(state, to);
    return true;
  }
  // The editors leave the tab order briefly, or the browser's Tab would go from the cell into an always-open editor.
  setTimeout(hideTabbables(viewport, viewport.element!, columnCount > 0));
  return false;
}
