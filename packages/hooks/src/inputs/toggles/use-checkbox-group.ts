'use client';

import type { Key } from '@rolltop/core';
import { sameValues } from '@rolltop/core/internal/base';
import { useRef } from 'react';
import type { OwnKey } from '../../base/items/use-keyed-items.js';
import { type ChangeDetails, useControllable } from '../../base/state/use-controllable.js';
import { useFormReset } from '../field-frame/use-form-reset.js';
import { type ChoiceGroupOptions, type ChoiceGroupResult, keysOf, useChoiceGroup } from './use-choice-group.js';

export interface CheckboxGroupOptions<Item, ItemKey extends Key = OwnKey<Item>> extends ChoiceGroupOptions<
  Item,
  ItemKey
> {
  /** The keys of the checked items (controlled). @defaultValue uncontrolled */
  value?: readonly NoInfer<ItemKey>[];
  /** The keys that are checked initially, which a form reset restores. @defaultValue [] */
  defaultValue?: readonly NoInfer<ItemKey>[];
  /** Called when the user toggles a checkbox, with the checked keys in the order of the items. @defaultValue none */
  onValueChange?: (value: NoInfer<ItemKey>[], details: ChangeDetails<'press' | 'reset'>) => void;
}

export interface CheckboxGroupResult<Item, ItemKey extends Key = OwnKey<Item>> extends ChoiceGroupResult<
  Item,
  ItemKey
> {
  value: readonly ItemKey[];
}

/** A group of checkboxes. A key that no item has stays in the value. */
export function useCheckboxGroup<Item, ItemKey extends Key = OwnKey<Item>>(
  options: CheckboxGroupOptions<Item, ItemKey>,
): CheckboxGroupResult<Item, ItemKey> {
  const { defaultValue, required, readOnly } = options;
  const [value, setValue] = useControllable(
    options.value,
    defaultValue ?? [],
    (next, details: ChangeDetails<'press' | 'reset'>) => options.onValueChange?.([...next], details),
  );
  const element = useRef<HTMLElement>(null);
  useFormReset(element, value, defaultValue, (initial) => {
    if (!sameValues(initial, value)) setValue(initial, { reason: 'reset' });
  });

  function toggle(toggled: ItemKey): void {
    const keys = [...new Set([...keysOf(options), ...value])];
    const next = keys.filter((key) => value.includes(key) !== (key === toggled));
    setValue(next, { reason: 'press' });
  }

  const group = useChoiceGroup(options, element, (key) => ({
    type: 'checkbox',
    checked: value.includes(key),
    // One checked box satisfies `required`, so the boxes are required only while none is checked.
    required: required && !readOnly && value.length === 0,
    'aria-readonly': readOnly || undefined,
    onChange() {
      if (!readOnly) toggle(key);
    },
  }));

  // The `group` role does not support aria-invalid, so the checkboxes get it instead.
  const { 'aria-invalid': invalid, ...groupProps } = group.groupProps;
  return {
    value,
    frame: group.frame,
    groupProps: { ...groupProps, role: 'group' },
    choices: group.choices.map((choice) => ({
      ...choice,
      inputProps: { ...choice.inputProps, 'aria-invalid': invalid },
    })),
  };
}
