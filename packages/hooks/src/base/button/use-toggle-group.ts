'use client';

import { type ButtonHTMLAttributes, type HTMLAttributes, useState } from 'react';
import { LAYER } from '../focus/focusable.js';
import type { Orientation } from '../focus/next-by-key.js';
import { type RovingFocusProps, useRovingFocus } from '../focus/use-roving-focus.js';
import { useMergedRef } from '../props/use-merged-ref.js';
import { type ChangeDetails, useControllable } from '../state/use-controllable.js';

/** The options of a toggle group in either selection mode. */
interface ToggleGroupBaseOptions {
  /** The direction that the buttons run in. @defaultValue 'horizontal' */
  orientation?: Orientation;
  /** Disables every button. @defaultValue false */
  disabled?: boolean;
}

/** The value of a toggle group, and its change callback. */
interface ToggleGroupValueOptions<Value, NextValue> {
  /** The value of the pressed button, or an array of values for `multiple` (controlled). @defaultValue uncontrolled */
  value?: Value;
  /** The initial value. @defaultValue nothing */
  defaultValue?: NoInfer<Value>;
  /** Called when the user changes which buttons are pressed. @defaultValue none */
  onValueChange?: (value: NextValue, details: ChangeDetails<'press'>) => void;
}

/** The options of a toggle group in which one button is pressed at a time. */
export interface SingleToggleGroupOptions<Value> extends ToggleGroupValueOptions<Value | null, Value> {
  /** Whether one button is on at a time, or any number. @defaultValue 'single' */
  selectionMode?: 'single';
}

/** The options of a toggle group in which any number of buttons can be pressed. */
export interface MultipleToggleGroupOptions<Value> extends ToggleGroupValueOptions<readonly Value[], Value[]> {
  selectionMode: 'multiple';
}

export type ToggleGroupOptions<Value extends string = string> = ToggleGroupBaseOptions &
  (SingleToggleGroupOptions<Value> | MultipleToggleGroupOptions<Value>);

export interface ToggleGroupResult<Value extends string = string> {
  /** The values of the pressed buttons. */
  values: readonly Value[];
  groupProps: HTMLAttributes<HTMLElement> & RovingFocusProps;
  /** For the `<button>` of one value. */
  getToggleProps: (value: Value) => ButtonHTMLAttributes<HTMLElement>;
}

function toList<Value extends string>(value: Value | null | readonly Value[]): readonly Value[] {
  return typeof value === 'string' ? [value] : (value ?? []);
}

/**
 * A group of toggle buttons with single or multiple selection. Inside a toolbar, the toolbar handles the arrow keys.
 */
export function useToggleGroup<Value extends string = string>(
  options: ToggleGroupOptions<Value> = {},
): ToggleGroupResult<Value> {
  const { orientation = 'horizontal', disabled = false } = options;
  const single = options.selectionMode !== 'multiple';
  const [values, setValues] = useControllable(
    options.value === undefined ? undefined : toList(options.value),
    toList(options.defaultValue ?? null),
    (next, details: ChangeDetails<'press'>) =>
      options.selectionMode === 'multiple'
        ? options.onValueChange?.([...next], details)
        : options.onValueChange?.(next[0]!, details),
  );
  const [group, setGroup] = useState<HTMLElement | null>(null);
  const inToolbar = group?.parentElement?.closest(`[role=toolbar], ${LAYER}`)?.role === 'toolbar';
  const { ref: rovingRef, onKeyDown } = useRovingFocus({
    axis: single ? 'both' : orientation,
    entry: '[aria-checked=true]',
    passive: !group || inToolbar,
    onMove: single ? (button) => button.click() : undefined,
  });
  const ref = useMergedRef(setGroup, rovingRef);
  const multipleRole = inToolbar ? 'group' : 'toolbar';
  const role = single ? 'radiogroup' : multipleRole;

  function toggle(value: Value): void {
    const details = { reason: 'press' } as const;
    if (!values.includes(value)) setValues(single ? [value] : [...values, value], details);
    else if (!single) {
      setValues(
        values.filter((other) => other !== value),
        details,
      );
    }
  }

  return {
    values,
    groupProps: { ref, onKeyDown, role, 'aria-orientation': role === 'group' ? undefined : orientation },
    getToggleProps: (value) => ({
      type: 'button',
      disabled,
      ...(single
        ? { role: 'radio', 'aria-checked': values.includes(value) }
        : { 'aria-pressed': values.includes(value) }),
      onClick: () => toggle(value),
    }),
  };
}
