'use client';

import type { Key } from '@rolltop/core';
import { type OwnKey, type CheckboxGroupOptions, useCheckboxGroup } from '@rolltop/hooks';
import { forwardRef, type ReactNode, type RefAttributes } from 'react';
import type { FramedProps } from '../field-frame/field-frame.js';
import { ChoiceGroup, type ChoiceLayoutProps } from './choice-group.js';

export interface CheckboxGroupProps<Item, ItemKey extends Key = OwnKey<Item>>
  extends CheckboxGroupOptions<Item, ItemKey>, ChoiceLayoutProps, FramedProps<CheckboxGroupOptions<Item, ItemKey>> {}

/** A group of checkboxes, of which any number can be checked. */
export const CheckboxGroup = /* @__PURE__ */ forwardRef<HTMLDivElement, CheckboxGroupProps<unknown, Key>>(
  function CheckboxGroup(props, ref) {
    const { value, defaultValue, onValueChange, ...rest } = props;
    return (
      <ChoiceGroup {...rest} group={useCheckboxGroup(props)} inputClassName="rolltop-checkbox-input" rootRef={ref} />
    );
    // forwardRef drops type parameters.
  },
) as <Item, ItemKey extends Key = OwnKey<Item>>(
  props: CheckboxGroupProps<Item, ItemKey> & RefAttributes<HTMLDivElement>,
) => ReactNode;
