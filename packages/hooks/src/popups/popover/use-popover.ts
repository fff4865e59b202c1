'use client';

import { useId, useState } from 'react';
import { initialFocusOf } from '../../base/focus/focusable.js';
import { preventRepeatedEnter } from '../../base/focus/held-key.js';
import type { ElementProps } from '../../base/props/element-props.js';
import { useControllable } from '../../base/state/use-controllable.js';
import { useStableCallback } from '../../base/state/use-stable-callback.js';
import type { DismissReason } from '../popup/dismissal.js';
import { popupLabelProps } from '../popup/label-props.js';
import type { OpenOptions } from '../popup/open-options.js';
import type { Placement } from '../popup/position-popup.js';
import { usePopup } from '../popup/use-popup.js';

export interface PopoverOptions extends OpenOptions<'trigger' | 'close' | DismissReason> {
  /** The preferred placement, used when there is room. @defaultValue 'bottom-start' */
  placement?: Placement;
  /** The element to position the popover against. @defaultValue the trigger */
  anchor?: HTMLElement | null;
  /** The popover's accessible name. @defaultValue the trigger's */
  'aria-label'?: string;
}

export interface PopoverResult {
  open: boolean;
  close: () => void;
  /** For the button that opens the popover. */
  triggerProps: ElementProps;
  /** For the popover's element. Render it right after the trigger, while `open`. */
  popoverProps: ElementProps;
}

/** A small non-modal dialog beside its trigger. */
export function usePopover(options: PopoverOptions = {}): PopoverResult {
  const [open, setOpen] = useControllable(options.open, options.defaultOpen ?? false, options.onOpenChange);
  const [trigger, setTrigger] = useState<HTMLElement | null>(null);
  const { element, popupProps } = usePopup({
    anchor: options.anchor ?? trigger,
    placement: options.placement,
    initialFocus: initialFocusOf,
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
      ...popupLabelProps(options['aria-label'], trigger),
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
