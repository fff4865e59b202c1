'use client';

import { autoUpdate } from '@floating-ui/dom';
import type { Point } from '@rolltop/core/internal/base';
import { useEffect, useState } from 'react';
import { encloses, focusedElement } from '../../base/focus/focusable.js';
import type { ElementProps } from '../../base/props/element-props.js';
import { useLayoutEffect } from '../../base/state/use-layout-effect.js';
import { useStableCallback } from '../../base/state/use-stable-callback.js';
import type { DismissReason } from './dismissal.js';
import { place, type Placement } from './place.js';
import { isOnTop } from './top-layer.js';
import { useLayer } from './use-layer.js';
import { watchClipping } from './watch-clipping.js';

export interface PopupOptions {
  /** The element that it is placed against. */
  anchor: HTMLElement | null;
  /** The control that opens it, on which a press or focus does not dismiss it. @defaultValue the anchor */
  trigger?: HTMLElement | null;
  /** A point in the viewport to place it against instead. @defaultValue none */
  point?: Point;
  /** Where it goes when there is room. @defaultValue 'bottom-start' */
  placement?: Placement;
  /** Its distance from the anchor, in pixels. @defaultValue 4 */
  gap?: number;
  /** How far it moves in from the edge that it lines up on, in pixels. @defaultValue 0 */
  slide?: number;
  /** Called when the user turns away from it. Without this, it leaves Escape to others. @defaultValue none */
  onDismiss?: (reason: DismissReason) => void;
  /** Picks the element to focus as it opens. @defaultValue focus stays where it is */
  initialFocus?: (popup: HTMLElement) => HTMLElement | null | undefined;
}

export interface PopupResult {
  /** The popup's element, while it is mounted. */
  element: HTMLElement | null;
  /** For the popup. Render that only while it is open, next to its anchor, with no portal. */
  popupProps: ElementProps;
}

const style = { position: 'fixed', left: 0, top: 0, right: 'auto', bottom: 'auto', margin: 0 } as const;
const hiddenStyle = { ...style, visibility: 'hidden' } as const;

/** The layer under every popup: on top of the page, placed to stay on screen, dismissed, and giving focus back. */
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
  const [element, layerProps] = useLayer({ trigger, onDismiss, initialFocus });

  const update = useStableCallback(async () => {
    if (element && anchor) await place(element, { anchor, point, placement, gap, slide });
  });
  useLayoutEffect(
    () => (element && anchor ? autoUpdate(anchor, element, update) : undefined),
    [element, anchor, update],
  );
  useLayoutEffect(() => {
    if (!element) return;
    void update().then(() => {
      // Placing it may have cut its height.
      const focused = focusedElement(element);
      if (focused !== element && encloses(element, focused)) focused?.scrollIntoView({ block: 'nearest' });
    });
  }, [element, point?.x, point?.y, placement, gap, slide, update]);

  // One that its owner keeps open is hidden meanwhile, or it would float over other content.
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

  // Effects end while the element stays when an `<Activity>` hides it. The user has then turned to something else.
  const dismissIfHidden = useStableCallback(() =>
    queueMicrotask(() => {
      if (element?.isConnected && !isOnTop(element)) onDismiss?.('outside');
    }),
  );
  useEffect(() => dismissIfHidden, [dismissIfHidden]);

  return { element, popupProps: { ...layerProps, popover: 'manual', style: clipped ? hiddenStyle : style } };
}
