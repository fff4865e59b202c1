'use client';

import type { Key } from '@rolltop/core';
import { useId, useRef } from 'react';
import type { OwnKey } from '../../base/items/use-keyed-items.js';
import { type ChangeDetails, useControllable } from '../../base/state/use-controllable.js';
import { useFormReset } from '../field-frame/use-form-reset.js';
import { type ChoiceGroupOptions, type ChoiceGroupResult, useChoiceGroup } from './use-choice-group.js';

export interface RadioGroupOptions<Item, ItemKey extends Key = OwnKey<Item>> extends ChoiceGroupOptions<Item, ItemKey> {
  /** The name that a form submits the chosen key under. @defaultValue a generated one */
  name?: string;
  /** The key of the selected item, or `null` for none (controlled). @defaultValue uncontrolled */
  value?: NoInfer<ItemKey> | null;
  /** The key that is selected initially, which a form reset restores. @defaultValue null */
  defaultValue?: NoInfer<ItemKey> | null;
  /** Called when the user selects an item. Only a form reset gives `null`. @defaultValue none */
  onValueChange?: (value: NoInfer<ItemKey> | null, details: ChangeDetails<'press' | 'reset'>) => void;
}

export interface RadioGroupResult<Item, ItemKey extends Key = OwnKey<Item>> extends ChoiceGroupResult<Item, ItemKey> {
  value: ItemKey | null;
}

/** A group of radio buttons, of which one is selected. */
export function useRadioGroup<Item, ItemKey extends Key = OwnKey<Item>>(
  options: RadioGroupOptions<Item, ItemKey>,
): RadioGroupResult<Item, ItemKey> {
  // Browsers give arrow keys and a single tab stop only to radio buttons that share a name.
  const ownName = useId();
  const { name = ownName, defaultValue, required, readOnly } = options;
  const [value, setValue] = useControllable(options.value, defaultValue ?? null, options.onValueChange);
  const element = useRef<HTMLElement>(null);
  useFormReset(element, value, defaultValue, (initial) => setValue(initial, { reason: 'reset' }));
  const group = useChoiceGroup(options, element, (key) => ({
    type: 'radio',
    name,
    required: required && !readOnly,
    checked: key === value,
    onChange() {
      if (!readOnly) setValue(key, { reason: 'press' });
    },
  }));

  return {
    ...group,
    value,
    groupProps: {
      ...group.groupProps,
      role: 'radiogroup',
      'aria-required': required || undefined,
      'aria-readonly': readOnly || undefined,
    },
  };
}
