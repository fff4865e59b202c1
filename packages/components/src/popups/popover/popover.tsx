'use client';

import { mergeProps, type PopoverOptions, useMergedRef, usePopover } from '@rolltop/hooks';
import { forwardRef, type HTMLAttributes, type ReactElement, type ReactNode } from 'react';
import { Trigger } from '../popup/trigger.js';

export interface PopoverProps extends PopoverOptions, Omit<HTMLAttributes<HTMLDivElement>, 'children'> {
  /** The button that opens the popover. Without one, pass `open` and `anchor`. @defaultValue none */
  trigger?: ReactElement;
  /** The content, or a function that receives `close` and returns the content. @defaultValue none */
  children?: ReactNode | ((popover: { close: () => void }) => ReactNode);
}

/** A small non-modal dialog beside its trigger. */
export const Popover = /* @__PURE__ */ forwardRef<HTMLDivElement, PopoverProps>(function Popover(props, ref) {
  const { trigger, children, open: controlled, defaultOpen, onOpenChange, placement, anchor, ...rest } = props;
  const { open, close, triggerProps, popoverProps } = usePopover(props);
  const mergedRef = useMergedRef<HTMLDivElement>(popoverProps.ref, ref);
  return (
    <>
      {trigger && <Trigger control={trigger} {...triggerProps} />}
      {open && (
        <div
          {...mergeProps({ ...popoverProps, className: 'rolltop-popup-surface rolltop-popover-root' }, rest)}
          ref={mergedRef}
        >
          {typeof children === 'function' ? children({ close }) : children}
        </div>
      )}
    </>
  );
});
