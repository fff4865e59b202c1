'use client';

import type { Key } from '@rolltop/core';
import { type OwnKey, type RadioGroupOptions, useRadioGroup } from '@rolltop/hooks';
import { forwardRef, type ReactNode, type RefAttributes } from 'react';
import type { FramedProps } from '../field-frame/field-frame.js';
import { ChoiceGroup, type ChoiceLayoutProps } from './choice-group.js';

export interface RadioGroupProps<Item, ItemKey extends Key = OwnKey<Item>>
  extends RadioGroupOptions<Item, ItemKey>, ChoiceLayoutProps, FramedProps<RadioGroupOptions<Item, ItemKey>> {}

/** Radio buttons, of which one is chosen. */
export const RadioGroup = /* @__PURE__ */ forwardRef<HTMLDivElement, RadioGroupProps<unknown, Key>>(
  function RadioGroup(props, ref) {
    const { value, defaultValue, onValueChange, ...rest } = props;
    return (
      <ChoiceGroup {...rest} group={useRadioGroup(props)} inputClassName="rolltop-radio-group-input" rootRef={ref} />
    );
    // forwardRef drops type parameters.
  },
) as <Item, ItemKey extends Key = OwnKey<Item>>(
  props: RadioGroupProps<Item, ItemKey> & RefAttributes<HTMLDivElement>,
) => ReactNode;
