import type { Key } from '@rolltop/core';
import type { Point } from '@rolltop/core/internal/base';
import { DRAG_THRESHOLD } from '../../base/drag/pointer-drag.js';
import { clientBoxOf, scaleOf } from '../../base/drag/scale.js';
import { trackPointer, type PointerStart } from '../../base/drag/track-pointer.js';
import { isModifierKey, isRightToLeft } from '../../base/keyboard/keys.js';
import type { RowDragContext, DropLocation } from './drag-context.js';
import { dropLocationAt } from './drop-location-at.js';
import { initialDropLocation, dropLocationByKey } from './drop-location-by-key.js';

/** How long the pointer rests on a closed branch before it opens, in milliseconds. */
const OPEN_DELAY = 700;

export const MOVE_KEYS = /^(Arrow(Up|Down|Left|Right)|Page(Up|Down)|Home|End)$/;

export interface RowDragEvents<Item, ItemKey extends Key> {
  /** Called when the drag starts, and whenever the drop location or its position on screen may have changed. */
  onOver(location: DropLocation<Item, ItemKey> | undefined, point?: Point): void;
  onEnd(location: DropLocation<Item, ItemKey> | undefined): void;
}

/** Drags a row with the pointer, if the press turns into a drag. Returns a function that cancels. */
export function dragRowByPointer<Item, ItemKey extends Key>(
  press: PointerStart,
  context: RowDragContext<Item, ItemKey>,
  { onOver, onEnd }: RowDragEvents<Item, ItemKey>,
): () => void {
  const { root } = context;
  let hovered: { key?: Key; timer?: ReturnType<typeof setTimeout> } = {};

  function hoverOver(key: Key | undefined): void {
    if (key === hovered.key) return;
    clearTimeout(hovered.timer);
    const open = (): void => {
      const row = context.rows().find((each) => each.key === key)?.element;
      if (row?.ariaExpanded === 'false') row.querySelector<HTMLElement>('[data-toggles]')?.click();
    };
    hovered = { key, timer: key === undefined ? undefined : setTimeout(open, OPEN_DELAY) };
  }

  function end(location?: DropLocation<Item, ItemKey>): void {
    hoverOver(undefined);
    onEnd(location);
  }

  return trackPointer(press, {
    threshold: DRAG_THRESHOLD,
    longPress: true,
    autoScroll() {
      const box = clientBoxOf(root);
      const area = context.area();
      const { y: scale } = scaleOf(root);
      const insets = { top: (area.top - box.top) / scale, bottom: (box.bottom - area.bottom) / scale };
      return { scroller: root, axis: 'y', insets };
    },
    onStart: (origin) => onOver(undefined, origin),
    onMove(point) {
      const location = dropLocationAt(context, point);
      hoverOver(location?.position === 'into' ? location.target.key : undefined);
      onOver(location, point);
    },
    onEnd: (point) => end(dropLocationAt(context, point)),
    onCancel: end,
  });
}

/**
 * Drags a row with the keyboard, from the press of `firstKey` until Enter or Escape. If `firstKey` is itself a move,
 * releasing Alt also drops the row. Returns a function that cancels.
 */
export function dragRowByKeys<Item, ItemKey extends Key>(
  firstKey: string,
  context: RowDragContext<Item, ItemKey>,
  { onOver, onEnd }: RowDragEvents<Item, ItemKey>,
): () => void {
  const view = context.root.ownerDocument.defaultView!;
  const listening = new AbortController();
  const options = { capture: true, signal: listening.signal };
  let at = initialDropLocation(context);
  const location = (): DropLocation<Item, ItemKey> | undefined => (context.allows(at) ? at : undefined);

  function end(action: 'drop' | 'cancel' = 'cancel'): void {
    if (listening.signal.aborted) return;
    listening.abort();
    onEnd(action === 'drop' ? location() : undefined);
  }

  function move(key: string): void {
    const mirrored = { ArrowLeft: 'ArrowRight', ArrowRight: 'ArrowLeft' }[key];
    at = dropLocationByKey(context, at, (isRightToLeft(context.root) && mirrored) || key);
    onOver(location());
  }

  function onKeyDown(event: KeyboardEvent): void {
    const { key } = event;
    if (isModifierKey(event)) return;
    if (!MOVE_KEYS.test(key) && !/^(Enter| |Escape)$/.test(key)) return end();
    event.preventDefault();
    event.stopPropagation();
    if (MOVE_KEYS.test(key)) move(key);
    else if (!event.repeat) end(key === 'Escape' ? 'cancel' : 'drop');
  }

  view.addEventListener('keydown', onKeyDown, options);
  view.addEventListener('pointerdown', () => end(), options);
  view.addEventListener('blur', () => end(), { signal: listening.signal });
  context.root.addEventListener('scroll', () => onOver(location()), { signal: listening.signal });
  function onKeyUp({ key }: KeyboardEvent): void {
    if (key === 'Alt') end('drop');
  }
  if (MOVE_KEYS.test(firstKey)) view.addEventListener('keyup', onKeyUp, options);
  // The first move is deferred, because React cannot flush the rows that it scrolls to inside one of its own handlers.
  queueMicrotask(() => {
    if (!listening.signal.aborted) move(firstKey);
  });
  return () => end();
}
