'use client';

import { mergeProps, type TooltipOptions, useMergedRef, useTooltip } from '@rolltop/hooks';
import { forwardRef, type HTMLAttributes, type ReactElement, type ReactNode } from 'react';
import { Trigger, useForwardedTrigger } from '../popup/trigger.js';

export interface TooltipProps extends TooltipOptions, Omit<HTMLAttributes<HTMLSpanElement>, 'content'> {
  /** The tooltip's content. An empty tooltip does not show. */
  content: ReactNode;
  /** The control that the tooltip describes: one element that takes a ref. */
  children: ReactElement;
}

/** A description that shows on hover, keyboard focus or a long touch. */
export const Tooltip = /* @__PURE__ */ forwardRef<HTMLSpanElement, TooltipProps>(
  function Tooltip(givenProps, givenRef) {
    const [props, ref] = useForwardedTrigger(givenProps, givenRef);
    const {
      content,
      children,
      delay,
      stayOpen,
      followPointer,
      placement,
      below,
      disabled,
      open: controlled,
      defaultOpen,
      onOpenChange,
      ...rest
    } = props;
    const { open, triggerProps, tooltipProps } = useTooltip({
      ...props,
      disabled: disabled || (!content && content !== 0),
    });
    const mergedRef = useMergedRef<HTMLSpanElement>(tooltipProps.ref, ref);
    return (
      <>
        <Trigger control={children} {...triggerProps} />
        {open && (
          <span
            {...mergeProps({ ...tooltipProps, className: 'rolltop-popup-surface rolltop-tooltip-root' }, rest)}
            ref={mergedRef}
          >
            {content}
          </span>
        )}
      </>
    );
  },
);
