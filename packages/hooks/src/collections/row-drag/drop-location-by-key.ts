import type { Key } from '@rolltop/core';
import { gapsAmong } from '@rolltop/core/internal/collections';
import { flushSync } from 'react-dom';
import type { RowDragRow, RowDragContext, DropLocation } from './drag-context.js';

/** How many times one key press may scroll in search of a position that accepts the row. */
const MAX_SCROLLS = 100;

/** The drop location of a keyboard drag. It may be the row's current position, so that the user can return there. */
export type KeyboardDropLocation<Item, ItemKey extends Key> = DropLocation<Item, ItemKey> & { readonly order: number };

export function initialDropLocation<Item, ItemKey extends Key>({
  dragged,
}: RowDragContext<Item, ItemKey>): KeyboardDropLocation<Item, ItemKey> {
  return { target: dragged, beside: dragged, position: 'before', order: dragged.index };
}

/** Scrolls a row into view, and returns the consecutive mounted rows around it. A distant focused row is left out. */
function rowsAround<Item, ItemKey extends Key>(
  context: RowDragContext<Item, ItemKey>,
  index: number,
): RowDragRow<Item, ItemKey>[] {
  flushSync(() => context.api().scrollTo({ index: Math.max(index, 0) }));
  const rows = context.rows();
  const after = rows.findIndex((row) => row.index >= index);
  const at = after < 0 ? rows.length - 1 : after;
  return rows.filter((row, place) => row.index - place === rows[at]!.index - at);
}

/** The first gap past `order`, going down or up, that accepts the row or is the row's current position. */
function nextGap<Item, ItemKey extends Key>(
  context: RowDragContext<Item, ItemKey>,
  order: number,
  step: 1 | -1,
): KeyboardDropLocation<Item, ItemKey> | undefined {
  let index = Math.floor(order);
  for (let scrolls = 0; scrolls < MAX_SCROLLS; scrolls++) {
    const rows = rowsAround(context, index);
    const ahead = gapsAmong(rows).filter((gap) => (gap.order - order) * step > 0);
    const isOwn = (gap: DropLocation<Item, ItemKey>): boolean =>
      gap.target.key === context.dragged.key && gap.position === 'before';
    const found = (step > 0 ? ahead : ahead.reverse()).find((gap) => isOwn(gap) || context.allows(gap));
    const edge = rows.at(step > 0 ? -1 : 0)?.index;
    if (found || edge === undefined || edge === index) return found;
    index = edge;
  }
  return undefined;
}

/** Moves the drop location one level in, into the sibling above, or one level out, to just after the parent. */
function changeLevel<Item, ItemKey extends Key>(
  context: RowDragContext<Item, ItemKey>,
  from: KeyboardDropLocation<Item, ItemKey>,
  direction: 'in' | 'out',
): KeyboardDropLocation<Item, ItemKey> | undefined {
  const rows = rowsAround(context, from.beside.index);
  const { target, position } = from;
  const above = rows.filter(({ index, key }) => index < target.index && !context.movingRows().byKey.has(key)).reverse();
  if (direction === 'in') {
    const sibling = position === 'after' ? target : above.find(({ level }) => level <= target.level);
    if (position === 'into' || sibling?.level !== target.level) return undefined;
    return { target: sibling, beside: sibling, position: 'into', order: from.order };
  }
  const outer = position === 'into' ? target : above.find(({ level }) => level < target.level);
  if (!outer) return undefined;
  const below = rows.filter(({ index }) => index > outer.index);
  const end = below.findIndex(({ level }) => level <= outer.level);
  const beside = (end < 0 ? below.at(-1) : below[end - 1]) ?? outer;
  return { target: outer, beside, position: 'after', order: beside.index + 1 / (outer.level + 1) };
}

/** Returns the drop location that `key` leads to, and scrolls it into view. Arrow keys must be as in left-to-right. */
export function dropLocationByKey<Item, ItemKey extends Key>(
  context: RowDragContext<Item, ItemKey>,
  from: KeyboardDropLocation<Item, ItemKey>,
  key: string,
): KeyboardDropLocation<Item, ItemKey> {
  const page = Math.max(Math.floor(context.area().height / context.rows()[0]!.element.clientHeight) - 1, 1);
  const moves: Record<string, () => KeyboardDropLocation<Item, ItemKey> | undefined> = {
    ArrowDown: () => nextGap(context, from.order, 1),
    ArrowUp: () => nextGap(context, from.order, -1),
    PageDown: () => nextGap(context, from.order + page + 1, -1),
    PageUp: () => nextGap(context, from.order - page - 1, 1),
    Home: () => nextGap(context, -1, 1),
    End: () => nextGap(context, Number.MAX_SAFE_INTEGER, -1),
    ArrowRight: () => changeLevel(context, from, 'in'),
    ArrowLeft: () => changeLevel(context, from, 'out'),
  };
  const found = moves[key]?.();
  const location = found && (context.isCurrentPosition(found) || context.allows(found)) ? found : from;
  rowsAround(context, location.beside.index);
  return location;
}
