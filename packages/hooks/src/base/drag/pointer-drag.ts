import type { Point } from '@rolltop/core/internal/base';
import { elementAtPoint, followScrollers } from './beneath.js';
import { followPress, type Press } from './gesture.js';
import { type DragSession, effectByKeys } from './session.js';
import { type DropTarget, targetAround } from './targets.js';

/** How far a mouse moves before a press is a drag and not a click, in pixels. */
export const DRAG_THRESHOLD = 4;

interface PointerDrag {
  longPress: boolean;
  start: (origin: Point) => DragSession;
  onMove: (point: Point) => void;
}

/** Carries an item with the pointer, if the press turns into a drag. */
export function carryByPointer(press: Press, page: Document, { longPress, start, onMove }: PointerDrag): void {
  let session: DragSession;
  const targetAt = (point: Point): DropTarget | undefined =>
    targetAround(elementAtPoint(page, point), session.dragged.type);
  followPress(press, {
    threshold: DRAG_THRESHOLD,
    longPress,
    autoScroll: followScrollers(page),
    onStart: (origin) => void (session = start(origin)),
    onMove(point, event) {
      onMove(point);
      session.hover(targetAt(point), effectByKeys(event));
    },
    onEnd: (point, event) => session.drop(targetAt(point), effectByKeys(event), point),
    onCancel: () => session.cancel(),
  });
}

/** Safari lets a script keep a finger from scrolling only where a listener was waiting before the touch began. */
export function awaitTouches(element: HTMLElement): () => void {
  const listener = (): void => undefined;
  element.addEventListener('touchmove', listener, { passive: false });
  return () => element.removeEventListener('touchmove', listener);
}
