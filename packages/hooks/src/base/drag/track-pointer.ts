import type { Point } from '@rolltop/core/internal/base';
import { type AutoScroll, startAutoScroll } from './auto-scroll.js';

/** A React or native `pointerdown` event. */
export type PointerStart = Pick<PointerEvent, 'target' | 'pointerId' | 'pointerType' | 'clientX' | 'clientY'>;

export interface TrackPointerOptions {
  /** How far the pointer must move before the gesture starts, in pixels. @defaultValue 0, which starts it at once */
  threshold?: number;
  /** On touch, starts the gesture only after a long press, so that a swipe still scrolls. @defaultValue false */
  longPress?: boolean;
  /** What to scroll while the pointer is near an edge. A function is called on each frame. @defaultValue nothing */
  autoScroll?: AutoScroll | ((point: Point) => AutoScroll | undefined);
  /** Called when the gesture starts, with the point where the pointer went down. */
  onStart?: (origin: Point) => void;
  /** Called when the pointer moves, and when content scrolls under it. `event` is the latest pointer event. */
  onMove?: (point: Point, event: PointerEvent) => void;
  onEnd?: (point: Point, event: PointerEvent) => void;
  /** Called instead of `onEnd` when the gesture is cancelled. A gesture that never started calls neither. */
  onCancel?: () => void;
}

const LONG_PRESS_MS = 300;
/** How far a finger may move during a long press, in pixels. */
const LONG_PRESS_TOLERANCE = 10;

const pointOf = ({ clientX: x, clientY: y }: PointerStart): Point => ({ x, y });

function suppressEvent(event: Event): void {
  if (event.cancelable) event.preventDefault();
  event.stopImmediatePropagation();
}

/** Suppresses the click that the browser sends when the pointer is released, which may be long after Escape. */
function suppressClick(page: Document, released: boolean): void {
  const listening = new AbortController();
  const options = { capture: true, signal: listening.signal };
  const stop = (): void => listening.abort();
  function stopSoon(): void {
    setTimeout(stop);
  }
  function onClick(event: MouseEvent): void {
    if (event.detail > 0) suppressEvent(event);
  }
  page.addEventListener('click', onClick, options);
  page.addEventListener('pointerdown', stop, options);
  if (released) stopSoon();
  else for (const type of ['pointerup', 'pointercancel']) page.addEventListener(type, stopSoon, options);
}

/**
 * Tracks a mouse, pen or finger from `pointerdown` until release or Escape, even if the pressed element is removed.
 * Returns a function that cancels the gesture. Unless `longPress` is set, give the element `touch-action: none`.
 */
export function trackPointer(press: PointerStart, options: TrackPointerOptions): () => void {
  const { threshold = 0, autoScroll } = options;
  // A pointer event's target is always an element.
  const pressed = press.target as Element;
  const page = pressed.ownerDocument;
  const origin = pointOf(press);
  const needsLongPress = options.longPress && press.pointerType === 'touch';
  const listening = new AbortController();
  const listenerOptions = { capture: true, passive: false, signal: listening.signal };
  let started = false;
  let latest: PointerEvent | undefined;
  let stopScrolling: (() => void) | undefined;

  function reportMove(): void {
    if (latest) options.onMove?.(pointOf(latest), latest);
  }

  function readPointer(): { pointer: Point; area: AutoScroll | undefined } {
    const point = pointOf(latest!);
    return { pointer: point, area: typeof autoScroll === 'function' ? autoScroll(point) : autoScroll };
  }

  function start(): void {
    started = true;
    options.onStart?.(origin);
  }

  function finish(release?: PointerEvent): void {
    if (listening.signal.aborted) return;
    listening.abort();
    clearTimeout(longPressTimer);
    stopScrolling?.();
    if (!started) return;
    if (latest) suppressClick(page, release !== undefined);
    if (release) options.onEnd?.(pointOf(release), release);
    else options.onCancel?.();
  }

  function onPointerMove(event: PointerEvent): void {
    const distance = Math.hypot(event.clientX - origin.x, event.clientY - origin.y);
    // With no button down, the release happened where the page could not see it.
    if (!event.buttons || (!started && needsLongPress && distance > LONG_PRESS_TOLERANCE)) return finish();
    if (!started && !needsLongPress && distance >= threshold) start();
    if (!started || listening.signal.aborted || (!latest && !distance)) return;
    if (!latest) {
      // Capture keeps the cursor, and keeps an iframe on the way from taking the pointer.
      if (pressed.isConnected && event.isTrusted) pressed.setPointerCapture(event.pointerId);
      if (autoScroll) stopScrolling = startAutoScroll(page.defaultView!, origin, readPointer, reportMove);
    }
    latest = event;
    reportMove();
  }

  function onPointer(
    type: 'pointermove' | 'pointerup' | 'pointercancel',
    handler: (event: PointerEvent) => void,
  ): void {
    const listener = (event: PointerEvent): void => {
      if (event.pointerId === press.pointerId) handler(event);
    };
    page.addEventListener(type, listener, listenerOptions);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || !started) return;
    suppressEvent(event);
    finish();
  }

  function preventOnceStarted(event: Event): void {
    if (started && event.cancelable) event.preventDefault();
  }

  onPointer('pointermove', onPointerMove);
  onPointer('pointerup', finish);
  onPointer('pointercancel', () => finish());
  // On the window, so that Escape ends the drag and not the popup that it happens in.
  page.defaultView?.addEventListener('keydown', onKeyDown, listenerOptions);
  page.addEventListener('scroll', reportMove, listenerOptions);
  for (const type of ['selectstart', 'dragstart']) {
    pressed.getRootNode().addEventListener(type, suppressEvent, listenerOptions);
  }
  // Touch events keep going to the element where the touch began, even after it leaves the page.
  for (const type of needsLongPress ? ['touchmove', 'contextmenu'] : ['touchmove']) {
    pressed.addEventListener(type, preventOnceStarted, listenerOptions);
  }

  const longPressTimer = needsLongPress ? setTimeout(start, LONG_PRESS_MS) : undefined;
  if (!needsLongPress && threshold <= 0) start();
  return () => finish();
}
