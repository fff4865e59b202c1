'use client';

import type { Point } from '@rolltop/core/internal/base';
import { type PointerEvent, useEffect, useId, useRef, useState } from 'react';
import { originOf } from '../../base/focus/focusable.js';
import type { ElementProps } from '../../base/props/element-props.js';
import { useTimer } from '../../base/scheduling/use-timer.js';
import { useControllable } from '../../base/state/use-controllable.js';
import { useStableCallback } from '../../base/state/use-stable-callback.js';
import type { DismissReason } from '../popup/dismissal.js';
import type { OpenOptions } from '../popup/open-options.js';
import type { Placement } from '../popup/place.js';
import { usePopup } from '../popup/use-popup.js';

type TooltipReason = 'hover' | 'focus' | 'press' | DismissReason;

export interface TooltipOptions extends OpenOptions<TooltipReason> {
  /** How long the pointer rests before it shows, in milliseconds. Keyboard focus never waits. @defaultValue 500 */
  delay?: number;
  /** Keeps it open after the pointer leaves, until Escape, a press elsewhere or another tooltip. @defaultValue false */
  stayOpen?: boolean;
  /** Places it by the pointer as that moves over the control. @defaultValue false */
  followPointer?: boolean;
  /** Where it goes when there is room. @defaultValue 'top' */
  placement?: Placement;
  /** Selects an ancestor that a tooltip at the bottom goes below, to cover no neighbour. @defaultValue none */
  below?: string;
  /** Keeps it from showing. @defaultValue false */
  disabled?: boolean;
}

export interface TooltipResult {
  open: boolean;
  /** For the control that it describes. */
  triggerProps: ElementProps;
  /** For the tooltip. Render that only while `open`. */
  tooltipProps: ElementProps;
}

/** Time for the pointer to cross the gap onto the tooltip. */
const LEAVE_DELAY = 120;
/** More time for each pixel that it has been moved away. */
const CROSSING_DELAY = 4;
const TOUCH_DELAY = 500;

/** Closes the tooltip that the user last called up, while that shows. The next one then opens without a wait. */
const current: { hide?: (reason: TooltipReason) => void } = {};

function takeTurn(hide: (reason: TooltipReason) => void, reason: TooltipReason): void {
  if (current.hide !== hide) current.hide?.(reason);
  current.hide = hide;
}

function endTurn(hide: (reason: TooltipReason) => void): void {
  if (current.hide === hide) current.hide = undefined;
}

function distanceToBottom(trigger: Element, ancestor: string): number {
  return (trigger.closest(ancestor) ?? trigger).getBoundingClientRect().bottom - trigger.getBoundingClientRect().bottom;
}

/** A description that shows on hover, keyboard focus or a long touch, on a disabled control too. */
export function useTooltip(options: TooltipOptions = {}): TooltipResult {
  const { delay = 500, stayOpen = false, followPointer = false, placement = 'top', disabled = false } = options;
  const [wanted, setOpen] = useControllable(options.open, options.defaultOpen ?? false, options.onOpenChange);
  const open = wanted && !disabled;
  const responds = !disabled && (options.open === undefined || options.onOpenChange !== undefined);
  const [trigger, setTrigger] = useState<HTMLElement | null>(null);
  const [point, setPoint] = useState<Point>();
  const [clearance, setClearance] = useState(0);
  const timer = useTimer();
  const hasEntered = useRef(false);
  const id = useId();

  const hide = useStableCallback((reason: TooltipReason) => {
    timer.cancel();
    setOpen(false, { reason });
  });
  const show = useStableCallback((reason: TooltipReason) => {
    timer.cancel();
    if (!responds) return;
    takeTurn(hide, reason);
    setClearance(trigger && options.below ? distanceToBottom(trigger, options.below) : 0);
    setOpen(true, { reason });
  });
  useEffect(() => (open ? () => endTurn(hide) : undefined), [open, hide]);

  const { element, popupProps } = usePopup({
    anchor: trigger,
    point,
    placement,
    gap: point ? 16 : 6 + clearance,
    // Losing focus is left to onBlur, which knows of stayOpen.
    onDismiss: responds ? (reason) => (reason === 'blur' ? undefined : hide(reason)) : undefined,
  });

  function follow({ clientX, clientY }: PointerEvent): void {
    if (followPointer) setPoint({ x: clientX, y: clientY });
  }

  function showAfter(wait: number): void {
    if (trigger?.ariaExpanded !== 'true' || !trigger.ariaHasPopup) timer.start(wait, () => show('hover'));
  }

  function onPointerLeave({ pointerType }: PointerEvent): void {
    timer.cancel();
    if (stayOpen || pointerType === 'touch' || trigger?.matches(':focus-visible')) return;
    timer.start(LEAVE_DELAY + clearance * CROSSING_DELAY, () => hide('hover'));
  }

  return {
    open,
    // Pointer events, since React holds mouse events back from a disabled control.
    triggerProps: {
      ref: setTrigger,
      'aria-describedby': element?.id,
      onPointerEnter(event) {
        follow(event);
        // A resting mouse also enters whatever scrolls or appears under it, so it has to move first.
        hasEntered.current = event.pointerType !== 'touch';
        if (event.pointerType === 'touch') showAfter(TOUCH_DELAY);
      },
      onPointerMove(event) {
        follow(event);
        if (hasEntered.current) showAfter(current.hide ? 0 : delay);
        hasEntered.current = false;
      },
      onPointerLeave,
      onPointerDown({ currentTarget, pointerType }) {
        if (currentTarget.matches(':disabled, [aria-disabled=true]')) show('press');
        else if (!stayOpen && pointerType !== 'touch') hide('press');
      },
      onFocus({ nativeEvent }) {
        if (!originOf(nativeEvent)?.matches(':focus-visible')) return;
        setPoint(undefined);
        show('focus');
      },
      onBlur() {
        if (!stayOpen) hide('blur');
      },
    },
    tooltipProps: {
      ...popupProps,
      id,
      role: 'tooltip',
      style: { ...popupProps.style, pointerEvents: followPointer ? 'none' : undefined },
      onPointerEnter: timer.cancel,
      onPointerLeave,
    },
  };
}
