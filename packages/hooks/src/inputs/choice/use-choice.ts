'use client';

import type { Key } from '@rolltop/core';
import { ownLabel } from '@rolltop/core/internal/base';
import { type ButtonHTMLAttributes, type MouseEvent, type RefCallback, useRef } from 'react';
import { useMessages } from '../../base/messages/use-messages.js';
import { useMergedRef } from '../../base/props/use-merged-ref.js';
import { useControllable } from '../../base/state/use-controllable.js';
import { type FieldFrameResult, useFieldFrame } from '../field-frame/use-field-frame.js';
import { useFormReset } from '../field-frame/use-form-reset.js';
import type { ChoiceOptions, ChoiceReason, ListOpenReason, OptionState } from './choice-options.js';
import { choosingMessages } from './messages.js';

export type ButtonElementProps = ButtonHTMLAttributes<HTMLButtonElement>;

/** The value, and whether the list is open. */
export interface Choice<Item, ItemKey extends Key, Value> {
  readonly value: Value | null;
  readonly open: boolean;
  /** Whether it is disabled or read-only. */
  readonly locked: boolean;
  readonly frame: FieldFrameResult;
  readonly controlRef: RefCallback<HTMLElement>;
  setValue(value: Value | null, reason: ChoiceReason, item?: Item): void;
  setOpen(open: boolean, reason: ListOpenReason): void;
  focus(): void;
  labelOf(item: Item): string;
  describe(item: Item, key: ItemKey): OptionState<Item, ItemKey>;
  getClearProps(clear: () => void): ButtonElementProps | undefined;
}

/** For parts around the control, so that a press on them leaves focus in it. */
export function keepFocus(event: MouseEvent): void {
  event.preventDefault();
}

/** `onReset` is called with the value that a form's reset goes back to. */
export function useChoice<Item, ItemKey extends Key, Value extends Key>(
  options: ChoiceOptions<Item, ItemKey, Value>,
  onReset: (value: Value | null) => void,
): Choice<Item, ItemKey, Value> {
  const { getLabel: labelOf = ownLabel, isDisabled, disabled = false, readOnly = false } = options;
  const [value, setValue] = useControllable(options.value, options.defaultValue ?? null, options.onValueChange);
  const [open, setOpen] = useControllable(options.open, options.defaultOpen ?? false, options.onOpenChange);
  const translate = useMessages(choosingMessages);
  const control = useRef<HTMLElement>(null);
  useFormReset(control, value, options.defaultValue, onReset);

  const locked = disabled || readOnly;
  const focus = (): void => control.current?.focus();
  return {
    value,
    open: open && !locked,
    locked,
    frame: useFieldFrame(options),
    controlRef: useMergedRef(control, undefined),
    setValue: (next, reason, item) => setValue(next, { reason, item }),
    setOpen: (next, reason) => setOpen(next && !locked, { reason }),
    focus,
    labelOf,
    describe: (item, key) => ({
      item,
      key,
      label: labelOf(item),
      selected: Object.is(key, value),
      disabled: isDisabled?.(item) ?? false,
    }),
    getClearProps(clear) {
      if (locked || value === null) return undefined;
      return {
        type: 'button',
        // Keys clear it from the control itself.
        tabIndex: -1,
        'aria-label': translate('choosing.clear'),
        onMouseDown: keepFocus,
        onClick() {
          focus();
          clear();
        },
      };
    },
  };
}
