import type { Point } from '@rolltop/core/internal/base';
import { type AutoScroll, startAutoScroll } from './auto-scroll.js';

/** A `pointerdown`, React's or the browser's. */
export type Press = Pick<PointerEvent, 'target' | 'pointerId' | 'pointerType' | 'clientX' | 'clientY'>;

export interface GestureOptions {
  /** How far the pointer moves before the gesture starts, in pixels. @defaultValue 0, which starts it at once */
  threshold?: number;
  /** Makes a finger hold still to start it, so that a swipe still scrolls. @defaultValue false */
  longPress?: boolean;
  /** What scrolls while the pointer is near an edge. A function is asked on each frame. @defaultValue nothing */
  autoScroll?: AutoScroll | ((point: Point) => AutoScroll | undefined);
  /** Gets the point of the press. */
  onStart?: (origin: Point) => void;
  /** Also called when content scrolls beneath a pointer at rest. `event` is the pointer's latest. */
  onMove?: (point: Point, event: PointerEvent) => void;
  onEnd?: (point: Point, event: PointerEvent) => void;
  /** Called in place of `onEnd`. A press that never started calls neither. */
  onCancel?: () => void;
}

const HOLD = 300;
/** How far a finger may drift, in pixels, and still be holding. */
const DRIFT = 10;

const pointOf = ({ clientX: x, clientY: y }: Press): Point => ({ x, y });

function swallow(event: Event): void {
  if (event.cancelable) event.preventDefault();
  event.stopImmediatePropagation();
}

/** Drops the click that the browser sends as the pointer comes up, which may be long after Escape. */
function swallowClick(page: Document, released: boolean): void {
  const listening = new AbortController();
  const options = { capture: true, signal: listening.signal };
  const stop = (): void => listening.abort();
  const stopSoon = (): void => void setTimeout(stop);
  page.addEventListener('click', (event) => event.detail > 0 && swallow(event), options);
  page.addEventListener('pointerdown', stop, options);
  if (released) stopSoon();
  else for (const type of ['pointerup', 'pointercancel']) page.addEventListener(type, stopSoon, options);
}

/**
 * Follows a press of a mouse, pen or finger until it ends, and returns the function that cancels it, as Escape does.
 * It outlives the pressed element. Unless `longPress` is set, give that element `touch-action: none`.
 */
export function followPress(press: Press, options: GestureOptions): () => void {
  const { threshold = 0, autoScroll } = options;
  // A pointer always lands on an element.
  const pressed = press.target as Element;
  const page = pressed.ownerDocument;
  const origin = pointOf(press);
  const holds = options.longPress && press.pointerType === 'touch';
  const listening = new AbortController();
  const listen = { capture: true, passive: false, signal: listening.signal };
  let started = false;
  let latest: PointerEvent | undefined;
  let stopScrolling: (() => void) | undefined;

  const report = (): void => latest && options.onMove?.(pointOf(latest), latest);

  function readPointer(): [Point, AutoScroll | undefined] {
    const point = pointOf(latest!);
    return [point, typeof autoScroll === 'function' ? autoScroll(point) : autoScroll];
  }

  function start(): void {
    started = true;
    options.onStart?.(origin);
  }

  function finish(release?: PointerEvent): void {
    if (listening.signal.aborted) return;
    listening.abort();
    clearTimeout(holding);
    stopScrolling?.();
    if (!started) return;
    if (latest) swallowClick(page, release !== undefined);
    if (release) options.onEnd?.(pointOf(release), release);
    else options.onCancel?.();
  }

  function onPointerMove(event: PointerEvent): void {
    const distance = Math.hypot(event.clientX - origin.x, event.clientY - origin.y);
    // The button came up where the page could not hear it.
    if (!event.buttons || (!started && holds && distance > DRIFT)) return finish();
    if (!started && !holds && distance >= threshold) start();
    if (!started || listening.signal.aborted || (!latest && !distance)) return;
    if (!latest) {
      // Capture keeps the cursor, and keeps an iframe on the way from taking the pointer.
      if (pressed.isConnected && event.isTrusted) pressed.setPointerCapture(event.pointerId);
      if (autoScroll) stopScrolling = startAutoScroll(page.defaultView!, origin, readPointer, report);
    }
    latest = event;
    report();
  }

  function onPointer(type: 'pointermove' | 'pointerup' | 'pointercancel', act: (event: PointerEvent) => void): void {
    page.addEventListener(type, (event) => event.pointerId === press.pointerId && act(event), listen);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || !started) return;
    swallow(event);
    finish();
  }

  onPointer('pointermove', onPointerMove);
  onPointer('pointerup', finish);
  onPointer('pointercancel', () => finish());
  // On the window, so that Escape ends the drag and not the popup that it happens in.
  page.defaultView?.addEventListener('keydown', onKeyDown, listen);
  page.addEventListener('scroll', report, listen);
  for (const type of ['selectstart', 'dragstart']) pressed.getRootNode().addEventListener(type, swallow, listen);
  // Touch events keep to their first element even once it has left the page.
  for (const type of holds ? ['touchmove', 'contextmenu'] : ['touchmove']) {
    pressed.addEventListener(type, (event) => started && event.cancelable && event.preventDefault(), listen);
  }

  const holding = holds ? setTimeout(start, HOLD) : undefined;
  if (!holds && threshold <= 0) start();
  return () => finish();
}
