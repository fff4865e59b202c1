'use client';

import type { NumberRange, RangePart } from '@rolltop/core';
import { nearestEnd, type Scale } from '@rolltop/core/internal/inputs';
import { type DOMAttributes, type PointerEvent, useRef } from 'react';
import { isRightToLeft } from '../../base/keyboard/keys.js';

interface DragOptions {
  readonly scale: Scale;
  readonly range: NumberRange;
  readonly parts: readonly RangePart[];
  readonly vertical: boolean;
  readonly locked: boolean;
  onMove(part: RangePart, value: number): void;
  /** Called instead while the pointer is down on the track itself, with the value under it. */
  onTrack(part: RangePart, value: number): void;
  onEnd(): void;
  onCancel(): void;
}

interface Drag {
  readonly pointerId: number;
  readonly start: NumberRange;
  /** The value under the pointer as it went down. */
  readonly origin: number;
  /** Whether a part was taken where it stood, and so does not jump to the pointer. */
  readonly grabbed: boolean;
  /** Unknown while the thumbs cover each other: the first move's direction tells which was meant. */
  part: RangePart | undefined;
  moved: boolean;
}

/** Pixels within which a press is a click, and two thumbs are in one place. */
const SLOP = 3;

export function focusPart(track: Element | null, part: RangePart): void {
  track?.querySelector<HTMLElement>(`[data-part='${part}']`)?.focus({ preventScroll: true });
}

/** The pointer handlers of the track, and the function that gives up a drag and says whether there was one. */
export function useSliderDrag(options: DragOptions): [DOMAttributes<HTMLElement>, () => boolean] {
  const { scale, range, parts, vertical, locked, onMove, onTrack, onEnd, onCancel } = options;
  const current = useRef<Drag>(undefined);
  const endNear = (value: number): RangePart => (parts.includes('low') ? nearestEnd(range, value) : 'high');

  function read({ currentTarget: track, clientX, clientY }: PointerEvent): { value: number; slop: number } {
    const { left, right, bottom, width, height } = track.getBoundingClientRect();
    const distance = vertical ? bottom - clientY : isRightToLeft(track) ? right - clientX : clientX - left;
    const perPixel = (scale.max - scale.min) / ((vertical ? height : width) || 1);
    return { value: scale.min + distance * perPixel, slop: SLOP * perPixel };
  }

  function onPointerDown(event: PointerEvent<HTMLElement>): void {
    if (event.button !== 0 || current.current) return;
    const { currentTarget: track, pointerId } = event;
    const { value, slop } = read(event);
    const pressed = parts.find((part) => event.nativeEvent.composedPath().some((node) => isPart(node, part)));
    const part = pressed === 'both' ? pressed : endNear(value);
    focusPart(track, part);
    if (locked) return;
    const stacked = pressed !== undefined && parts.includes('low') && range[1] - range[0] <= slop;
    const grabbed = pressed !== undefined;
    current.current = {
      pointerId,
      start: range,
      origin: value,
      grabbed,
      part: stacked ? undefined : part,
      moved: false,
    };
    track.setPointerCapture(pointerId);
    if (!grabbed) onTrack(part, value);
  }

  function onPointerMove(event: PointerEvent<HTMLElement>): void {
    const drag = current.current;
    if (drag?.pointerId !== event.pointerId) return;
    if (locked) return void abandon();
    const { value, slop } = read(event);
    const travel = value - drag.origin;
    const waitsForDirection = drag.part === undefined || drag.part === 'both';
    if (!drag.moved && Math.abs(travel) <= (waitsForDirection ? slop : 0)) return;
    drag.moved = true;
    if (!drag.part) focusPart(event.currentTarget, (drag.part = travel < 0 ? 'low' : 'high'));
    if (drag.grabbed) onMove(drag.part, drag.start[drag.part === 'high' ? 1 : 0] + travel);
    else onTrack(drag.part, value);
  }

  function onPointerUp(event: PointerEvent<HTMLElement>): void {
    const drag = current.current;
    if (drag?.pointerId !== event.pointerId) return;
    current.current = undefined;
    // A click on the bar is a click on the track, or no end could be clicked inward.
    if (drag.part === 'both' && !drag.moved) {
      focusPart(event.currentTarget, endNear(drag.origin));
      onTrack(endNear(drag.origin), drag.origin);
    }
    onEnd();
  }

  function abandon(): boolean {
    if (!current.current) return false;
    current.current = undefined;
    onCancel();
    return true;
  }

  const handlers: DOMAttributes<HTMLElement> = {
    onPointerDown,
    onPointerMove,
    onPointerUp,
    onPointerCancel: ({ pointerId }) => void (current.current?.pointerId === pointerId && abandon()),
    // The browser would take focus from the thumb, and select the text around.
    onMouseDown: (event) => event.preventDefault(),
  };
  return [handlers, abandon];
}

function isPart(node: EventTarget, part: RangePart): boolean {
  // The path of an event also holds the window and the document, which have no dataset.
  return (node as Partial<HTMLElement>).dataset?.part === part;
}
