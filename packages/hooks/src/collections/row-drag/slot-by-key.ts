import type { Key } from '@rolltop/core';
import { gapsAmong } from '@rolltop/core/internal/collections';
import { flushSync } from 'react-dom';
import type { Row, RowScene, Slot } from './rows.js';

/** How many times one key press may scroll on in search of a place that takes the row. */
const MOST_SCROLLS = 100;

/** Where the keyboard has got to. It may be where the row is already, so that the user can come back there. */
export type KeySlot<Item, ItemKey extends Key> = Slot<Item, ItemKey> & { readonly order: number };

export function homeSlot<Item, ItemKey extends Key>({ dragged }: RowScene<Item, ItemKey>): KeySlot<Item, ItemKey> {
  return { target: dragged, beside: dragged, position: 'before', order: dragged.index };
}

/** Brings a row into view, and returns the run of rows that is mounted around it. A focused row far away is left out. */
function rowsAround<Item, ItemKey extends Key>(scene: RowScene<Item, ItemKey>, index: number): Row<Item, ItemKey>[] {
  flushSync(() => scene.api().scrollToIndex(Math.max(index, 0)));
  const rows = scene.rows();
  const after = rows.findIndex((row) => row.index >= index);
  const at = after < 0 ? rows.length - 1 : after;
  return rows.filter((row, place) => row.index - place === rows[at]!.index - at);
}

/** The first gap past `order`, going down or up, that takes the row or is its own. */
function nextGap<Item, ItemKey extends Key>(
  scene: RowScene<Item, ItemKey>,
  order: number,
  step: 1 | -1,
): KeySlot<Item, ItemKey> | undefined {
  let index = Math.floor(order);
  for (let scrolls = 0; scrolls < MOST_SCROLLS; scrolls++) {
    const rows = rowsAround(scene, index);
    const ahead = gapsAmong(rows).filter((gap) => (gap.order - order) * step > 0);
    const isOwn = (gap: Slot<Item, ItemKey>): boolean =>
      gap.target.key === scene.dragged.key && gap.position === 'before';
    const found = (step > 0 ? ahead : ahead.reverse()).find((gap) => isOwn(gap) || scene.allows(gap));
    const edge = rows.at(step > 0 ? -1 : 0)?.index;
    if (found || edge === undefined || edge === index) return found;
    index = edge;
  }
  return undefined;
}

/** One level in, to the end of the sibling above, or one level out, to after the parent. */
function sideways<Item, ItemKey extends Key>(
  scene: RowScene<Item, ItemKey>,
  from: KeySlot<Item, ItemKey>,
  inward: boolean,
): KeySlot<Item, ItemKey> | undefined {
  const rows = rowsAround(scene, from.beside.index);
  const { target, position } = from;
  const above = rows.filter(({ index, key }) => index < target.index && !scene.load().byKey.has(key)).reverse();
  if (inward) {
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

/** Where `key`, with the side arrows as in left-to-right, leads from `from`. It ends up in view. */
export function slotByKey<Item, ItemKey extends Key>(
  scene: RowScene<Item, ItemKey>,
  from: KeySlot<Item, ItemKey>,
  key: string,
): KeySlot<Item, ItemKey> {
  const page = Math.max(Math.floor(scene.area().height / scene.rows()[0]!.element.clientHeight) - 1, 1);
  const leaps: Record<string, () => KeySlot<Item, ItemKey> | undefined> = {
    ArrowDown: () => nextGap(scene, from.order, 1),
    ArrowUp: () => nextGap(scene, from.order, -1),
    PageDown: () => nextGap(scene, from.order + page + 1, -1),
    PageUp: () => nextGap(scene, from.order - page - 1, 1),
    Home: () => nextGap(scene, -1, 1),
    End: () => nextGap(scene, Number.MAX_SAFE_INTEGER, -1),
    ArrowRight: () => sideways(scene, from, true),
    ArrowLeft: () => sideways(scene, from, false),
  };
  const found = leaps[key]?.();
  const slot = found && (scene.isHome(found) || scene.allows(found)) ? found : from;
  rowsAround(scene, slot.beside.index);
  return slot;
}
