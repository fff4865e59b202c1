'use client';

import type { Key } from '@rolltop/core';
import { ownKey, ownLabel } from '@rolltop/core/internal/base';
import {
  type HTMLAttributes,
  type InputHTMLAttributes,
  type ReactNode,
  type RefCallback,
  type RefObject,
  useId,
} from 'react';
import { useMergedRef } from '../../base/props/use-merged-ref.js';
import { type FieldFrameOptions, type FieldFrameResult, useFieldFrame } from '../field-frame/use-field-frame.js';
import { useResetGuard } from './use-reset-guard.js';

/** The options that RadioGroup and CheckboxGroup share. */
export interface ChoiceGroupOptions<Item, ItemKey extends Key> extends FieldFrameOptions {
  /** The items to choose from. */
  items: readonly Item[];
  /**
   * Returns an item's key, which is used in the value and in a submitted form.
   * @defaultValue a string or number itself
   */
  getKey?: (item: Item) => ItemKey;
  /** The label of an item. @defaultValue a string or number itself */
  getLabel?: (item: Item) => ReactNode;
  /** Help under the label of an item. @defaultValue none */
  getDescription?: (item: Item) => ReactNode;
  /** Whether an item is disabled. @defaultValue none is disabled */
  isDisabled?: (item: Item) => boolean;
  /** The name that a form submits the chosen keys under. @defaultValue none */
  name?: string;
  /** The id of the form that the input belongs to, if the input is not inside that form. @defaultValue none */
  form?: string;
}

/** One radio button or checkbox of a group. */
export interface ChoiceGroupItem<Item, ItemKey extends Key> {
  item: Item;
  key: ItemKey;
  label: ReactNode;
  description: ReactNode;
  /** For an `<input>`. */
  inputProps: InputHTMLAttributes<HTMLInputElement>;
  descriptionProps: { id: string };
}

/** The results that `useRadioGroup` and `useCheckboxGroup` share. */
export interface ChoiceGroupResult<Item, ItemKey extends Key> {
  frame: FieldFrameResult;
  choices: readonly ChoiceGroupItem<Item, ItemKey>[];
  /** For the element around the inputs. */
  groupProps: HTMLAttributes<HTMLElement> & { ref: RefCallback<HTMLElement> };
}

export function keysOf<Item, ItemKey extends Key>({ items, getKey }: ChoiceGroupOptions<Item, ItemKey>): ItemKey[] {
  // Without getKey the types make an item its own key.
  return items.map((item) => (getKey ? getKey(item) : (ownKey(item) as ItemKey)));
}

/** The shared logic of radio and checkbox groups. It sets the `group` ref to the element around the inputs. */
export function useChoiceGroup<Item, ItemKey extends Key>(
  options: ChoiceGroupOptions<Item, ItemKey>,
  group: RefObject<HTMLElement | null>,
  getInputProps: (key: ItemKey) => InputHTMLAttributes<HTMLInputElement>,
): ChoiceGroupResult<Item, ItemKey> {
  const { items, getLabel = ownLabel, getDescription, isDisabled, name, form, disabled } = options;
  const frame = useFieldFrame(options, { group: true });
  const id = useId();
  const keys = keysOf(options);
  useResetGuard(group);

  const choices = items.map((item, index) => {
    const key = keys[index]!;
    const description = getDescription?.(item);
    const descriptionProps = { id: `${id}${index}` };
    const inputProps = {
      name,
      form,
      value: key,
      disabled: disabled || isDisabled?.(item),
      'aria-describedby': description ? descriptionProps.id : undefined,
      ...getInputProps(key),
    };
    return { item, key, label: getLabel(item), description, inputProps, descriptionProps };
  });
  return { frame, choices, groupProps: { ...frame.controlProps, ref: useMergedRef(group, undefined) } };
}
