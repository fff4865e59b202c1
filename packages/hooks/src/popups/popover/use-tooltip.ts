'use client';

import type { Point } from '@rolltop/core/internal/base';
import { type PointerEvent, useEffect, useId, useRef, useState } from 'react';
import { eventTargetOf } from '../../base/focus/focusable.js';
import type { ElementProps } from '../../base/props/element-props.js';
import { useTimer } from '../../base/scheduling/use-timer.js';
import { useControllable } from '../../base/state/use-controllable.js';
import { useStableCallback } from '../../base/state/use-stable-callback.js';
import type { DismissReason } from '../popup/dismissal.js';
import type { OpenOptions } from '../popup/open-options.js';
import type { Placement } from '../popup/position-popup.js';
import { usePopup } from '../popup/use-popup.js';

/** Why a tooltip opened or closed. */
export type TooltipReason = 'hover' | 'focus' | 'press' | DismissReason;

export interface TooltipOptions extends OpenOptions<TooltipReason> {
  /** The hover delay before the tooltip shows, in milliseconds. Keyboard focus shows it at once. @defaultValue 500 */
  delay?: number;
  /**
   * Keeps the tooltip open after the pointer leaves, until Escape, a press elsewhere or another tooltip.
   * @defaultValue false
   */
  stayOpen?: boolean;
  /** Makes the tooltip follow the pointer over the control. @defaultValue false */
  followPointer?: boolean;
  /** The preferred placement, used when there is room. @defaultValue 'top' */
  placement?: Placement;
  /**
   * A selector for an ancestor. A tooltip at the bottom goes below that ancestor, so as to cover no neighbour.
   * @defaultValue none
   */
  below?: string;
  /** Keeps the tooltip from showing. @defaultValue false */
  disabled?: boolean;
}

export interface TooltipResult {
  open: boolean;
  /** For the control that the tooltip describes. */
  triggerProps: ElementProps;
  /** For the tooltip's element. Render it only while `open`. */
  tooltipProps: ElementProps;
}

/** Time for the pointer to cross the gap onto the tooltip. */
const LEAVE_DELAY = 120;
/** Extra time for each pixel that `below` has moved the tooltip away. */
const LEAVE_DELAY_PER_PIXEL = 4;
const TOUCH_DELAY = 500;

/**
 * Holds the `hide` function of the tooltip that is showing, if any. While one shows, the next opens without a delay.
 */
const activeTooltip: { hide?: (reason: TooltipReason) => void } = {};

function setActiveTooltip(hide: (reason: TooltipReason) => void, reason: TooltipReason): void {
  if (activeTooltip.hide !== hide) activeTooltip.hide?.(reason);
  activeTooltip.hide = hide;
}

function clearActiveTooltip(hide: (reason: TooltipReason) => void): void {
  if (activeTooltip.hide === hide) activeTooltip.hide = undefined;
}

function distanceToBottom(trigger: Element, ancestor: string): number {
  return (trigger.closest(ancestor) ?? trigger).getBoundingClientRect().bottom - trigger.getBoundingClientRect().bottom;
}

/** A description that shows on hover, keyboard focus or a long touch, on a disabled control too. */
export function useTooltip(options: TooltipOptions = {}): TooltipResult {
  const { delay = 500, stayOpen = false, followPointer = false, placement = 'top', disabled = false } = options;
  const [requestedOpen, setOpen] = useControllable(options.open, options.defaultOpen ?? false, options.onOpenChange);
  const open = requestedOpen && !disabled;
  const isInteractive = !disabled && (options.open === undefined || options.onOpenChange !== undefined);
  const [trigger, setTrigger] = useState<HTMLElement | null>(null);
  const [point, setPoint] = useState<Point>();
  const [extraGap, setExtraGap] = useState(0);
  const timer = useTimer();
  const hasEntered = useRef(false);
  const id = useId();

  const hide = useStableCallback((reason: TooltipReason) => {
    timer.cancel();
    setOpen(false, { reason });
  });
  const show = useStableCallback((reason: TooltipReason) => {
    timer.cancel();
    if (!isInteractive) return;
    setActiveTooltip(hide, reason);
    setExtraGap(trigger && options.below ? distanceToBottom(trigger, options.below) : 0);
    setOpen(true, { reason });
  });
  useEffect(() => (open ? () => clearActiveTooltip(hide) : undefined), [open, hide]);

  function hideUnlessBlur(reason: DismissReason): void {
    if (reason !== 'blur') hide(reason);
  }

  const { element, popupProps } = usePopup({
    anchor: trigger,
    point,
    placement,
    gap: point ? 16 : 6 + extraGap,
    // Blur is left to onBlur, which respects stayOpen.
    onDismiss: isInteractive ? hideUnlessBlur : undefined,
  });

  function trackPoint({ clientX, clientY }: PointerEvent): void {
    if (followPointer) setPoint({ x: clientX, y: clientY });
  }

  function showAfter(wait: number): void {
    if (trigger?.ariaExpanded !== 'true' || !trigger.ariaHasPopup) timer.start(wait, () => show('hover'));
  }

  function onPointerLeave({ pointerType }: PointerEvent): void {
    timer.cancel();
    if (stayOpen || pointerType === 'touch' || trigger?.matches(':focus-visible')) return;
    timer.start(LEAVE_DELAY + extraGap * LEAVE_DELAY_PER_PIXEL, () => hide('hover'));
  }

  return {
    open,
    // Pointer events, since React holds mouse events back from a disabled control.
    triggerProps: {
      ref: setTrigger,
      'aria-describedby': element?.id,
      onPointerEnter(event) {
        trackPoint(event);
        // The pointer must move first, since a resting mouse also "enters" whatever scrolls or appears under it.
        hasEntered.current = event.pointerType !== 'touch';
        if (event.pointerType === 'touch') showAfter(TOUCH_DELAY);
      },
      onPointerMove(event) {
        trackPoint(event);
        if (hasEntered.current) showAfter(activeTooltip.hide ? 0 : delay);
        hasEntered.current = false;
      },
      onPointerLeave,
      onPointerDown({ currentTarget, pointerType }) {
        if (currentTarget.matches(':disabled, [aria-disabled=true]')) show('press');
        else if (!stayOpen && pointerType !== 'touch') hide('press');
      },
      onFocus({ nativeEvent }) {
        if (!eventTargetOf(nativeEvent)?.matches(':focus-visible')) return;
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
