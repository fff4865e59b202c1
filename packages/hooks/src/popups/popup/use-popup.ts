'use client';

import { autoUpdate } from '@floating-ui/dom';
import type { Point } from '@rolltop/core/internal/base';
import { useEffect, useState } from 'react';
import { containsDeep, focusedElement } from '../../base/focus/focusable.js';
import type { ElementProps } from '../../base/props/element-props.js';
import { useLayoutEffect } from '../../base/state/use-layout-effect.js';
import { useStableCallback } from '../../base/state/use-stable-callback.js';
import type { DismissReason } from './dismissal.js';
import { positionPopup, type Placement } from './position-popup.js';
import { isOnTop } from './top-layer.js';
import { useLayer } from './use-layer.js';
import { watchClipping } from './watch-clipping.js';

export interface PopupOptions {
  /** The element to position the popup against. */
  anchor: HTMLElement | null;
  /**
   * The control that opens the popup. Pressing or focusing this control does not dismiss the popup.
   * @defaultValue the anchor
   */
  trigger?: HTMLElement | null;
  /** A point in the viewport to position the popup against, instead of the anchor. @defaultValue none */
  point?: Point;
  /** The preferred placement, used when there is room. @defaultValue 'bottom-start' */
  placement?: Placement;
  /** The distance from the anchor, in pixels. @defaultValue 4 */
  gap?: number;
  /** The inward offset from the edge that the popup aligns with, in pixels. @defaultValue 0 */
  slide?: number;
  /**
   * Called on Escape, or on a press or focus outside. Without this, the popup does not handle Escape.
   * @defaultValue none
   */
  onDismiss?: (reason: DismissReason) => void;
  /** Returns the element to focus when the popup opens. @defaultValue focus stays where it is */
  initialFocus?: (popup: HTMLElement) => HTMLElement | null | undefined;
}

export interface PopupResult {
  /** The popup's element, while it is mounted. */
  element: HTMLElement | null;
  /** For the popup's element. Render it only while open, next to its anchor, with no portal. */
  popupProps: ElementProps;
}

const style = { position: 'fixed', left: 0, top: 0, right: 'auto', bottom: 'auto', margin: 0 } as const;
const hiddenStyle = { ...style, visibility: 'hidden' } as const;

/** The base of every popup. It shows the popup in the top layer, keeps it on screen, dismisses it and returns focus. */
export function usePopup(options: PopupOptions): PopupResult {
  const {
    anchor,
    trigger = anchor,
    point,
    placement = 'bottom-start',
    gap = 4,
    slide = 0,
    onDismiss,
    initialFocus,
  } = options;
  const { element, layerProps } = useLayer({ trigger, onDismiss, initialFocus });

  const update = useStableCallback(async () => {
    if (element && anchor) await positionPopup(element, { anchor, point, placement, gap, slide });
  });
  useLayoutEffect(
    () => (element && anchor ? autoUpdate(anchor, element, update) : undefined),
    [element, anchor, update],
  );
  useLayoutEffect(() => {
    if (!element) return;
    void update().then(() => {
      // Positioning may have reduced the popup's height, and hidden the focused element.
      const focused = focusedElement(element);
      if (focused !== element && containsDeep(element, focused)) focused?.scrollIntoView({ block: 'nearest' });
    });
  }, [element, point?.x, point?.y, placement, gap, slide, update]);

  // If the owner keeps the popup open while its anchor is clipped, the popup is hidden, or it would float over other
  // content.
  const [clipped, setClipped] = useState(false);
  const onClippingChange = useStableCallback((isClipped: boolean) => {
    setClipped(isClipped);
    if (isClipped) onDismiss?.('outside');
  });
  const atPoint = point !== undefined;
  useLayoutEffect(() => {
    if (!element || !anchor || atPoint) return;
    const stop = watchClipping(anchor, onClippingChange);
    return () => {
      stop();
      setClipped(false);
    };
  }, [element, anchor, atPoint, onClippingChange]);

  // When an `<Activity>` hides the popup, its effects end but its element stays. That counts as a dismissal.
  const dismissIfHidden = useStableCallback(() =>
    queueMicrotask(() => {
      if (element?.isConnected && !isOnTop(element)) onDismiss?.('outside');
    }),
  );
  useEffect(() => dismissIfHidden, [dismissIfHidden]);

  return { element, popupProps: { ...layerProps, popover: 'manual', style: clipped ? hiddenStyle : style } };
}
