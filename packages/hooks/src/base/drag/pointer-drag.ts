import type { Point } from '@rolltop/core/internal/base';
import { elementAtPoint, createScrollerFinder } from './hit-test.js';
import { type DragSession, effectFromModifiers } from './session.js';
import { type DropTarget, closestTarget } from './targets.js';
import { trackPointer, type PointerStart } from './track-pointer.js';

/** How far a mouse moves before a press is a drag and not a click, in pixels. */
export const DRAG_THRESHOLD = 4;

interface PointerDragOptions {
  longPress: boolean;
  start: (origin: Point) => DragSession;
  onMove: (point: Point) => void;
}

/** Drags an item with the pointer, once the press passes the drag threshold or becomes a long press. */
export function startPointerDrag(
  press: PointerStart,
  page: Document,
  { longPress, start, onMove }: PointerDragOptions,
): void {
  let session: DragSession;
  const targetAt = (point: Point): DropTarget | undefined =>
    closestTarget(elementAtPoint(page, point), session.dragged.type);
  trackPointer(press, {
    threshold: DRAG_THRESHOLD,
    longPress,
    autoScroll: createScrollerFinder(page),
    onStart(origin) {
      session = start(origin);
    },
    onMove(point, event) {
      onMove(point);
      session.hover(targetAt(point), effectFromModifiers(event));
    },
    onEnd: (point, event) => session.drop(targetAt(point), effectFromModifiers(event), point),
    onCancel: () => session.cancel(),
  });
}

/**
 * Adds an empty `touchmove` listener. Safari lets a script prevent touch scrolling only if a listener was there before
 * the touch began.
 */
export function allowTouchDrag(element: HTMLElement): () => void {
  const listener = (): void => undefined;
  element.addEventListener('touchmove', listener, { passive: false });
  return () => element.removeEventListener('touchmove', listener);
}
