'use client';

import { mergeProps, type ToggleButtonOptions, useToggleButton } from '@rolltop/hooks';
import { forwardRef, useContext } from 'react';
import { Button, type ButtonProps } from './button.js';
import { ToggleGroupContext } from './toggle-group.js';

export interface ToggleButtonProps extends ToggleButtonOptions, Omit<ButtonProps, 'variant'> {
  /**
   * The button's value in a `ToggleGroup`. The group then controls whether the button is pressed.
   * @defaultValue none
   */
  value?: string;
  /**
   * The look while not pressed: `secondary` has a border, and `quiet` has none.
   * @defaultValue 'secondary', or 'quiet' in a group
   */
  variant?: 'secondary' | 'quiet';
}

/** A button that stays on until it is pressed again. */
export const ToggleButton = /* @__PURE__ */ forwardRef<HTMLButtonElement, ToggleButtonProps>(
  function ToggleButton(props, ref) {
    const { pressed, defaultPressed, onPressedChange, ...rest } = props;
    const { toggleProps } = useToggleButton({ pressed, defaultPressed, onPressedChange });
    const getToggleProps = useContext(ToggleGroupContext);
    if (!getToggleProps) return <Button ref={ref} {...mergeProps(toggleProps, rest)} />;
    if (props.value === undefined) throw new TypeError('Rolltop: a ToggleButton in a ToggleGroup needs a `value`.');
    const grouped = getToggleProps(props.value);
    return (
      <Button ref={ref} variant="quiet" {...mergeProps(grouped, rest)} disabled={grouped.disabled || props.disabled} />
    );
  },
);
