'use client';

import { type ButtonHTMLAttributes, type HTMLAttributes, useState } from 'react';
import { LAYER } from '../focus/focusable.js';
import type { Orientation } from '../focus/next-by-key.js';
import { type RovingFocusProps, useRovingFocus } from '../focus/use-roving-focus.js';
import { useMergedRef } from '../props/use-merged-ref.js';
import { type ChangeDetails, useControllable } from '../state/use-controllable.js';

interface SharedOptions {
  /** The direction that the buttons run in. @defaultValue 'horizontal' */
  orientation?: Orientation;
  /** Disables every button. @defaultValue false */
  disabled?: boolean;
}

interface Choice<Held, Reported> {
  /** The value that is on, or an array of them for `multiple`, when the app owns that. @defaultValue uncontrolled */
  value?: Held;
  /** What is on at first. @defaultValue nothing */
  defaultValue?: NoInfer<Held>;
  /** Called when the user changes what is on. @defaultValue none */
  onValueChange?: (value: Reported, details: ChangeDetails<'press'>) => void;
}

interface SingleOptions<Value> extends Choice<Value | null, Value> {
  /** Whether one button is on at a time, or any number. @defaultValue 'single' */
  selectionMode?: 'single';
}

interface MultipleOptions<Value> extends Choice<readonly Value[], Value[]> {
  selectionMode: 'multiple';
}

export type ToggleGroupOptions<Value extends string = string> = SharedOptions &
  (SingleOptions<Value> | MultipleOptions<Value>);

export interface ToggleGroupResult<Value extends string = string> {
  /** The values that are on. */
  values: readonly Value[];
  groupProps: HTMLAttributes<HTMLElement> & RovingFocusProps;
  /** For the `<button>` of one value. */
  getToggleProps: (value: Value) => ButtonHTMLAttributes<HTMLElement>;
}

function toList<Value extends string>(held: Value | null | readonly Value[]): readonly Value[] {
  return typeof held === 'string' ? [held] : (held ?? []);
}

/** Buttons of which one is on, as in a radio group, or any number. Inside a toolbar, it leaves the arrows to that. */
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
  const role = single ? 'radiogroup' : inToolbar ? 'group' : 'toolbar';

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
