import type { Key } from '@rolltop/core';
import type { Point } from '@rolltop/core/internal/base';
import { followPress, type Press } from '../../base/drag/gesture.js';
import { DRAG_THRESHOLD } from '../../base/drag/pointer-drag.js';
import { clientBoxOf, scaleOf } from '../../base/drag/scale.js';
import { isModifierKey, isRightToLeft } from '../../base/keyboard/keys.js';
import type { RowScene, Slot } from './rows.js';
import { slotAt } from './slot-at.js';
import { homeSlot, slotByKey } from './slot-by-key.js';

/** How long the pointer rests on a closed branch before it opens, in milliseconds. */
const OPEN_DELAY = 700;

export const MOVE_KEYS = /^(Arrow(Up|Down|Left|Right)|Page(Up|Down)|Home|End)$/;

export interface CarryEvents<Item, ItemKey extends Key> {
  /** Called from the start, whenever the slot or its place on screen may have changed. */
  onOver(slot: Slot<Item, ItemKey> | undefined, point?: Point): void;
  onEnd(slot: Slot<Item, ItemKey> | undefined): void;
}

/** Carries a row with the pointer, if the press turns into a drag. Returns the function that cancels. */
export function carryRowByPointer<Item, ItemKey extends Key>(
  press: Press,
  scene: RowScene<Item, ItemKey>,
  { onOver, onEnd }: CarryEvents<Item, ItemKey>,
): () => void {
  const { root } = scene;
  let resting: { key?: Key; timer?: ReturnType<typeof setTimeout> } = {};

  function restOn(key: Key | undefined): void {
    if (key === resting.key) return;
    clearTimeout(resting.timer);
    const open = (): void => {
      const row = scene.rows().find((each) => each.key === key)?.element;
      if (row?.ariaExpanded === 'false') row.querySelector<HTMLElement>('[data-toggles]')?.click();
    };
    resting = { key, timer: key === undefined ? undefined : setTimeout(open, OPEN_DELAY) };
  }

  function end(slot?: Slot<Item, ItemKey>): void {
    restOn(undefined);
    onEnd(slot);
  }

  return followPress(press, {
    threshold: DRAG_THRESHOLD,
    longPress: true,
    autoScroll() {
      const box = clientBoxOf(root);
      const area = scene.area();
      const { y: scale } = scaleOf(root);
      const insets = { top: (area.top - box.top) / scale, bottom: (box.bottom - area.bottom) / scale };
      return { scroller: root, axis: 'y', insets };
    },
    onStart: (origin) => onOver(undefined, origin),
    onMove(point) {
      const slot = slotAt(scene, point);
      restOn(slot?.position === 'into' ? slot.target.key : undefined);
      onOver(slot, point);
    },
    onEnd: (point) => end(slotAt(scene, point)),
    onCancel: end,
  });
}

/**
 * Carries a row by key, from the press of `first` until Enter or Escape. If `first` is itself a move, letting go of Alt
 * drops the row too. Returns the function that cancels.
 */
export function carryRowByKeys<Item, ItemKey extends Key>(
  first: string,
  scene: RowScene<Item, ItemKey>,
  { onOver, onEnd }: CarryEvents<Item, ItemKey>,
): () => void {
  const view = scene.root.ownerDocument.defaultView!;
  const listening = new AbortController();
  const options = { capture: true, signal: listening.signal };
  let at = homeSlot(scene);
  const slot = (): Slot<Item, ItemKey> | undefined => (scene.allows(at) ? at : undefined);

  function end(drops = false): void {
    if (listening.signal.aborted) return;
    listening.abort();
    onEnd(drops ? slot() : undefined);
  }

  function move(key: string): void {
    const mirrored = { ArrowLeft: 'ArrowRight', ArrowRight: 'ArrowLeft' }[key];
    at = slotByKey(scene, at, (isRightToLeft(scene.root) && mirrored) || key);
    onOver(slot());
  }

  function onKeyDown(event: KeyboardEvent): void {
    const { key } = event;
    if (isModifierKey(event)) return;
    if (!MOVE_KEYS.test(key) && !/^(Enter| |Escape)$/.test(key)) return end();
    event.preventDefault();
    event.stopPropagation();
    if (MOVE_KEYS.test(key)) move(key);
    else if (!event.repeat) end(key !== 'Escape');
  }

  view.addEventListener('keydown', onKeyDown, options);
  view.addEventListener('pointerdown', () => end(), options);
  view.addEventListener('blur', () => end(), { signal: listening.signal });
  scene.root.addEventListener('scroll', () => onOver(slot()), { signal: listening.signal });
  if (MOVE_KEYS.test(first)) view.addEventListener('keyup', ({ key }) => key === 'Alt' && end(true), options);
  // React cannot draw the rows that a move scrolls to from inside one of its own handlers.
  queueMicrotask(() => listening.signal.aborted || move(first));
  return () => end();
}
