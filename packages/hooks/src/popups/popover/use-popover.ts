'use client';

import { useId, useState } from 'react';
import { entryOf } from '../../base/focus/focusable.js';
import { preventRepeatedEnter } from '../../base/focus/held-key.js';
import type { ElementProps } from '../../base/props/element-props.js';
import { useControllable } from '../../base/state/use-controllable.js';
import { useStableCallback } from '../../base/state/use-stable-callback.js';
import type { DismissReason } from '../popup/dismissal.js';
import { nameOf } from '../popup/name-of.js';
import type { OpenOptions } from '../popup/open-options.js';
import type { Placement } from '../popup/place.js';
import { usePopup } from '../popup/use-popup.js';

export interface PopoverOptions extends OpenOptions<'trigger' | 'close' | DismissReason> {
  /** Where it goes when there is room. @defaultValue 'bottom-start' */
  placement?: Placement;
  /** The element to place it against. @defaultValue the trigger */
  anchor?: HTMLElement | null;
  /** Its name. @defaultValue the trigger's */
  'aria-label'?: string;
}

export interface PopoverResult {
  open: boolean;
  close: () => void;
  /** For the button that opens it. */
  triggerProps: ElementProps;
  /** For the popover. Render that right after the trigger, while `open`. */
  popoverProps: ElementProps;
}

/** A small dialog beside its trigger that leaves the page usable. */
export function usePopover(options: PopoverOptions = {}): PopoverResult {
  const [open, setOpen] = useControllable(options.open, options.defaultOpen ?? false, options.onOpenChange);
  const [trigger, setTrigger] = useState<HTMLElement | null>(null);
  const { element, popupProps } = usePopup({
    anchor: options.anchor ?? trigger,
    placement: options.placement,
    initialFocus: entryOf,
    trigger: trigger ?? options.anchor,
    onDismiss: (reason) => setOpen(false, { reason }),
  });
  const id = useId();
  return {
    open,
    close: useStableCallback(() => setOpen(false, { reason: 'close' })),
    triggerProps: {
      ref: setTrigger,
      id: `${id}trigger`,
      'aria-haspopup': 'dialog',
      'aria-expanded': open,
      'aria-controls': element?.id,
      onClick: () => setOpen(!open, { reason: 'trigger' }),
    },
    popoverProps: {
      ...popupProps,
      ...nameOf(options['aria-label'], trigger),
      id,
      role: 'dialog',
      tabIndex: -1,
      onKeyDown(event) {
        preventRepeatedEnter(event);
        popupProps.onKeyDown?.(event);
      },
    },
  };
}
