'use client';

import {
  type ButtonHTMLAttributes,
  type DialogHTMLAttributes,
  type HTMLAttributes,
  type KeyboardEvent,
  type MouseEvent,
  useId,
  useRef,
  useState,
} from 'react';
import { initialFocusOf, tabStopsIn } from '../../base/focus/focusable.js';
import { preventRepeatedEnter } from '../../base/focus/held-key.js';
import { moveFocus } from '../../base/focus/move-focus.js';
import { useMessages } from '../../base/messages/use-messages.js';
import type { ElementProps } from '../../base/props/element-props.js';
import { useControllable } from '../../base/state/use-controllable.js';
import { useStableCallback } from '../../base/state/use-stable-callback.js';
import type { OpenOptions } from '../popup/open-options.js';
import { isOnTop } from '../popup/top-layer.js';
import { useLayer } from '../popup/use-layer.js';
import { dialogMessages } from './messages.js';
import { useOverflowTabStop } from './use-overflow-tab-stop.js';

export interface DialogOptions extends OpenOptions<'trigger' | 'close' | 'escape' | 'outside'> {
  /** Whether a press on the backdrop closes the dialog. @defaultValue false */
  closeOnOutsidePress?: boolean;
}

export interface DialogResult {
  open: boolean;
  close: () => void;
  /** For the button that opens the dialog, if there is one. */
  triggerProps: ElementProps;
  /** For a `<dialog>`. Render the element only while `open`. */
  dialogProps: ElementProps & DialogHTMLAttributes<HTMLElement>;
  /** For the heading that labels the dialog. */
  titleProps: HTMLAttributes<HTMLElement>;
  /** For the element that scrolls when the content is long. */
  contentProps: ElementProps;
  /** For an icon button that closes the dialog. */
  closeProps: ButtonHTMLAttributes<HTMLElement>;
}

function isOnBackdrop({ target, currentTarget, clientX, clientY }: MouseEvent): boolean {
  const { left, right, top, bottom } = currentTarget.getBoundingClientRect();
  return target === currentTarget && (clientX < left || clientX > right || clientY < top || clientY > bottom);
}

/** Wraps Tab from the last control to the first. Otherwise the browser would move focus to its own toolbar. */
function wrapTab(event: KeyboardEvent<HTMLElement>): void {
  const stops = tabStopsIn(event.currentTarget);
  if (event.shiftKey) stops.reverse();
  const last = stops.at(-1);
  // Tab also moves between the segments of a date or time input, and a script cannot see which segment has focus.
  if (!last || event.target !== last || last.matches('[type^=date], [type=time], [type=month], [type=week]')) return;
  event.preventDefault();
  moveFocus(stops[0]!);
}

/** A modal dialog, on the browser's own `<dialog>`. */
export function useDialog(options: DialogOptions = {}): DialogResult {
  const [open, setOpen] = useControllable(options.open, options.defaultOpen ?? false, options.onOpenChange);
  const [trigger, setTrigger] = useState<HTMLElement | null>(null);
  const { layerProps } = useLayer({
    trigger,
    initialFocus: initialFocusOf,
    onDismiss(reason) {
      if (reason === 'escape') setOpen(false, { reason });
    },
  });
  const close = useStableCallback(() => setOpen(false, { reason: 'close' }));
  const pressedBackdrop = useRef(false);
  const titleId = useId();
  const translate = useMessages(dialogMessages);

  return {
    open,
    close,
    triggerProps: { ref: setTrigger, 'aria-haspopup': 'dialog', onClick: () => setOpen(true, { reason: 'trigger' }) },
    titleProps: { id: titleId },
    contentProps: { ref: useOverflowTabStop() },
    closeProps: { type: 'button', 'aria-label': translate('dialog.close'), onClick: close },
    dialogProps: {
      ...layerProps,
      'aria-labelledby': titleId,
      onKeyDown(event) {
        if (event.key === 'Tab' && !event.defaultPrevented) wrapTab(event);
        preventRepeatedEnter(event);
        layerProps.onKeyDown(event);
      },
      // A drag that selects text can end on the backdrop too, so the press must also have begun there.
      onPointerDown(event) {
        pressedBackdrop.current = isOnBackdrop(event);
      },
      onClick(event) {
        if (options.closeOnOutsidePress && pressedBackdrop.current && isOnBackdrop(event)) {
          setOpen(false, { reason: 'outside' });
        }
      },
      // Fired by a phone's back gesture.
      onCancel(event) {
        if (event.target !== event.currentTarget) return;
        event.preventDefault();
        setOpen(false, { reason: 'escape' });
      },
      // The browser has closed the dialog, as for a form with method="dialog". Reopen it, and let the app decide.
      onClose({ target, currentTarget }) {
        // These props are always spread on a <dialog>.
        const dialog = currentTarget as HTMLDialogElement;
        if (target !== dialog || dialog.open || !isOnTop(dialog)) return;
        dialog.showModal();
        close();
      },
    },
  };
}
