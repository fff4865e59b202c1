'use client';

import {
  mergeProps,
  type ToggleGroupOptions,
  type ToggleGroupResult,
  useMergedRef,
  useToggleGroup,
} from '@rolltop/hooks';
import { createContext, forwardRef, type HTMLAttributes, type ReactNode, type RefAttributes } from 'react';

export type ToggleGroupProps<Value extends string = string> = ToggleGroupOptions<Value> &
  Omit<HTMLAttributes<HTMLDivElement>, 'defaultValue'>;

export const ToggleGroupContext = /* @__PURE__ */ createContext<ToggleGroupResult['getToggleProps'] | null>(null);

/** A group of toggle buttons with single or multiple selection. */
export const ToggleGroup = /* @__PURE__ */ forwardRef<HTMLDivElement, ToggleGroupProps>(
  function ToggleGroup(props, ref) {
    const { selectionMode, value, defaultValue, onValueChange, orientation = 'horizontal', disabled, ...rest } = props;
    const { groupProps, getToggleProps } = useToggleGroup(props);
    return (
      <ToggleGroupContext.Provider value={getToggleProps}>
        <div
          data-orientation={orientation}
          {...mergeProps({ ...groupProps, className: 'rolltop-toggle-group' }, rest)}
          ref={useMergedRef<HTMLDivElement>(groupProps.ref, ref)}
        />
      </ToggleGroupContext.Provider>
    );
    // forwardRef drops type parameters.
  },
) as <Value extends string = string>(props: ToggleGroupProps<Value> & RefAttributes<HTMLDivElement>) => ReactNode;
