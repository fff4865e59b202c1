'use client';

import type { Key } from '@rolltop/core';
import { sameValues } from '@rolltop/core/internal/base';
import { useRef } from 'react';
import type { OwnKey } from '../../base/items/use-keyed-items.js';
import { type ChangeDetails, useControllable } from '../../base/state/use-controllable.js';
import { useFormReset } from '../field-frame/use-form-reset.js';
import { type ChoiceGroupOptions, type ChoiceGroupResult, keysOf, useChoiceGroup } from './use-choice-group.js';

type Details = ChangeDetails<'press' | 'reset'>;

export interface CheckboxGroupOptions<Item, ItemKey extends Key = OwnKey<Item>> extends ChoiceGroupOptions<
  Item,
  ItemKey
> {
  /** The keys of the ticked items, when the app owns them. @defaultValue uncontrolled */
  value?: readonly NoInfer<ItemKey>[];
  /** The keys ticked at first, and after its form is reset. @defaultValue [] */
  defaultValue?: readonly NoInfer<ItemKey>[];
  /** Called when the user ticks or clears one, with the keys in the order of the items. @defaultValue none */
  onValueChange?: (value: NoInfer<ItemKey>[], details: Details) => void;
}

export interface CheckboxGroupResult<Item, ItemKey extends Key = OwnKey<Item>> extends ChoiceGroupResult<
  Item,
  ItemKey
> {
  value: readonly ItemKey[];
}

/** Any number of choices among a few that all show. A key with no item stays in the value. */
export function useCheckboxGroup<Item, ItemKey extends Key = OwnKey<Item>>(
  options: CheckboxGroupOptions<Item, ItemKey>,
): CheckboxGroupResult<Item, ItemKey> {
  const { defaultValue, required, readOnly } = options;
  const [value, setValue] = useControllable(options.value, defaultValue ?? [], (next, details: Details) =>
    options.onValueChange?.([...next], details),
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
    // Any one will do, so none is required once one is ticked.
    required: required && !readOnly && value.length === 0,
    'aria-readonly': readOnly || undefined,
    onChange: () => readOnly || toggle(key),
  }));

  // A plain group cannot be invalid, so its checkboxes are.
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
