'use client';

import type { Key } from '@rolltop/core';
import { ownLabel } from '@rolltop/core/internal/base';
import { type MouseEvent, type RefCallback, useRef } from 'react';
import { useMessages } from '../../base/messages/use-messages.js';
import type { ButtonElementProps } from '../../base/props/element-props.js';
import { useMergedRef } from '../../base/props/use-merged-ref.js';
import { useControllable } from '../../base/state/use-controllable.js';
import { type FieldFrameResult, useFieldFrame } from '../field-frame/use-field-frame.js';
import { useFormReset } from '../field-frame/use-form-reset.js';
import type { ChoiceFieldOptions, ChoiceReason, ListOpenReason, OptionState } from './choice-options.js';
import { choiceMessages } from './messages.js';

/** The state that Select and ComboBox share: the value, and whether the list is open. */
export interface ChoiceFieldState<Item, ItemKey extends Key, Value> {
  readonly value: Value | null;
  readonly open: boolean;
  /** Whether the control is disabled or read-only. */
  readonly locked: boolean;
  readonly frame: FieldFrameResult;
  readonly controlRef: RefCallback<HTMLElement>;
  setValue(value: Value | null, reason: ChoiceReason, item?: Item): void;
  setOpen(open: boolean, reason: ListOpenReason): void;
  focus(): void;
  labelOf(item: Item): string;
  optionStateOf(item: Item, key: ItemKey): OptionState<Item, ItemKey>;
  getClearProps(clear: () => void): ButtonElementProps | undefined;
}

/** An `onMouseDown` for the parts around the control, so that pressing them leaves focus in the control. */
export function keepFocus(event: MouseEvent): void {
  event.preventDefault();
}

/** The shared state of Select and ComboBox. `onReset` is called with the value that a form reset restores. */
export function useChoiceField<Item, ItemKey extends Key, Value extends Key>(
  options: ChoiceFieldOptions<Item, ItemKey, Value>,
  onReset: (value: Value | null) => void,
): ChoiceFieldState<Item, ItemKey, Value> {
  const { getLabel: labelOf = ownLabel, isDisabled, disabled = false, readOnly = false } = options;
  const [value, setValue] = useControllable(options.value, options.defaultValue ?? null, options.onValueChange);
  const [open, setOpen] = useControllable(options.open, options.defaultOpen ?? false, options.onOpenChange);
  const translate = useMessages(choiceMessages);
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
    optionStateOf: (item, key) => ({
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
