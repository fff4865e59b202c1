'use client';

import type { NumberRange, RangePart } from '@rolltop/core';
import { nearestEnd, type StopScale } from '@rolltop/core/internal/inputs';
import { type DOMAttributes, type PointerEvent, useRef } from 'react';
import { isRightToLeft } from '../../base/keyboard/keys.js';

interface SliderDragOptions {
  readonly scale: StopScale;
  readonly range: NumberRange;
  readonly parts: readonly RangePart[];
  readonly vertical: boolean;
  readonly locked: boolean;
  onMove(part: RangePart, value: number): void;
  /** Called instead of `onMove` when the press began on the track itself, with the value under the pointer. */
  onTrack(part: RangePart, value: number): void;
  onEnd(): void;
  onCancel(): void;
}

interface SliderDrag {
  readonly pointerId: number;
  readonly start: NumberRange;
  /** The value under the pointer as it went down. */
  readonly origin: number;
  /** Whether the press began on a thumb or the bar, which then does not jump to the pointer. */
  readonly grabbed: boolean;
  /** `undefined` while the thumbs overlap, until the direction of the first move picks one. */
  part: RangePart | undefined;
  moved: boolean;
}

/** Within this many pixels, a press counts as a click, and two thumbs count as overlapping. */
const TOLERANCE_PIXELS = 3;

interface SliderDragResult {
  readonly dragProps: DOMAttributes<HTMLElement>;
  /** Cancels the drag in progress. Returns whether there was one. */
  readonly cancelDrag: () => boolean;
}

export function focusPart(track: Element | null, part: RangePart): void {
  track?.querySelector<HTMLElement>(`[data-part='${part}']`)?.focus({ preventScroll: true });
}

/** Pointer dragging on a slider's track. */
export function useSliderDrag(options: SliderDragOptions): SliderDragResult {
  const { scale, range, parts, vertical, locked, onMove, onTrack, onEnd, onCancel } = options;
  const activeDrag = useRef<SliderDrag>(undefined);
  const endNear = (value: number): RangePart => (parts.includes('low') ? nearestEnd(range, value) : 'high');

  function readPointer({ currentTarget: track, clientX, clientY }: PointerEvent): { value: number; tolerance: number } {
    const { left, right, bottom, width, height } = track.getBoundingClientRect();
    let distance = clientX - left;
    if (vertical) distance = bottom - clientY;
    else if (isRightToLeft(track)) distance = right - clientX;
    const perPixel = (scale.max - scale.min) / ((vertical ? height : width) || 1);
    return { value: scale.min + distance * perPixel, tolerance: TOLERANCE_PIXELS * perPixel };
  }

  function onPointerDown(event: PointerEvent<HTMLElement>): void {
    if (event.button !== 0 || activeDrag.current) return;
    const { currentTarget: track, pointerId } = event;
    const { value, tolerance } = readPointer(event);
    const pressed = parts.find((part) => event.nativeEvent.composedPath().some((node) => isPart(node, part)));
    const part = pressed === 'both' ? pressed : endNear(value);
    focusPart(track, part);
    if (locked) return;
    const stacked = pressed !== undefined && parts.includes('low') && range[1] - range[0] <= tolerance;
    const grabbed = pressed !== undefined;
    activeDrag.current = {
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
    const drag = activeDrag.current;
    if (drag?.pointerId !== event.pointerId) return;
    if (locked) {
      cancelDrag();
      return;
    }
    const { value, tolerance } = readPointer(event);
    const delta = value - drag.origin;
    const waitsForDirection = drag.part === undefined || drag.part === 'both';
    if (!drag.moved && Math.abs(delta) <= (waitsForDirection ? tolerance : 0)) return;
    drag.moved = true;
    if (!drag.part) {
      drag.part = delta < 0 ? 'low' : 'high';
      focusPart(event.currentTarget, drag.part);
    }
    if (drag.grabbed) onMove(drag.part, drag.start[drag.part === 'high' ? 1 : 0] + delta);
    else onTrack(drag.part, value);
  }

  function onPointerUp(event: PointerEvent<HTMLElement>): void {
    const drag = activeDrag.current;
    if (drag?.pointerId !== event.pointerId) return;
    activeDrag.current = undefined;
    // A click on the bar counts as a click on the track. Otherwise a click could never move a thumb inward.
    if (drag.part === 'both' && !drag.moved) {
      focusPart(event.currentTarget, endNear(drag.origin));
      onTrack(endNear(drag.origin), drag.origin);
    }
    onEnd();
  }

  function cancelDrag(): boolean {
    if (!activeDrag.current) return false;
    activeDrag.current = undefined;
    onCancel();
    return true;
  }

  const handlers: DOMAttributes<HTMLElement> = {
    onPointerDown,
    onPointerMove,
    onPointerUp,
    onPointerCancel({ pointerId }) {
      if (activeDrag.current?.pointerId === pointerId) cancelDrag();
    },
    // The browser would take focus from the thumb, and select the text around.
    onMouseDown: (event) => event.preventDefault(),
  };
  return { dragProps: handlers, cancelDrag };
}

function isPart(node: EventTarget, part: RangePart): boolean {
  // The path of an event also holds the window and the document, which have no dataset.
  return (node as Partial<HTMLElement>).dataset?.part === part;
}
