'use client';

import type { Items, Key } from '@rolltop/core';
import type { HTMLAttributes, KeyboardEvent, ReactNode, RefCallback, SelectHTMLAttributes } from 'react';
import { type OwnKey, useKeyedItems } from '../../base/items/use-keyed-items.js';
import { isCommand } from '../../base/keyboard/keys.js';
import { useTypeAhead } from '../../base/keyboard/use-type-ahead.js';
import { useMessages } from '../../base/messages/use-messages.js';
import type { ButtonElementProps, ElementProps } from '../../base/props/element-props.js';
import type { ChoiceFieldOptions, ChoiceReason } from '../choice/choice-options.js';
import { choiceMessages } from '../choice/messages.js';
import { findEnabled, useActiveOption } from '../choice/use-active-option.js';
import { useChoiceField } from '../choice/use-choice-field.js';
import { useChosenItem } from '../choice/use-chosen-item.js';
import { type ListOption, useOptionList } from '../choice/use-option-list.js';
import type { FieldFrameResult } from '../field-frame/use-field-frame.js';
import { nativeSelectProps } from './native-select.js';
import { useActiveInView } from './use-active-in-view.js';

export interface SelectOptions<Item, ItemKey extends Key> extends ChoiceFieldOptions<Item, ItemKey, ItemKey> {
  /** The items to choose from. All of them are rendered, so use a combo box for long lists. */
  items: Items<Item>;
  /** Whether a button, Delete and Backspace set the value to `null`. @defaultValue false */
  clearable?: boolean;
  /**
   * Text that the user typed just before the select took focus. Type-ahead continues from this text.
   * @defaultValue none
   */
  typedText?: string;
}

export interface SelectResult<Item, ItemKey extends Key> {
  value: ItemKey | null;
  /** The selected item, once it is available. */
  item: Item | undefined;
  /** What the trigger shows: the chosen item, the bare value until its item arrives, or the placeholder. */
  content: ReactNode;
  open: boolean;
  frame: FieldFrameResult;
  /** For the element around the trigger and the clear button, which the list is placed against. */
  boxProps: { ref: RefCallback<HTMLElement> };
  /** For a `<button>`. */
  triggerProps: ButtonElementProps & { ref: RefCallback<HTMLElement> };
  /** For a `<button>`, while there is a value that can be cleared. */
  clearProps: ButtonElementProps | undefined;
  /** For a hidden `<select>`, which submits the value with a form. Includes its options. */
  nativeProps: SelectHTMLAttributes<HTMLSelectElement>;
  /** For the popup. Render it only while `open`. */
  popupProps: ElementProps;
  /** For the listbox in the popup. */
  listProps: HTMLAttributes<HTMLElement>;
  options: readonly ListOption<Item, ItemKey>[];
  /** The message to show in the popup while there are no items. */
  emptyText: string | undefined;
}

const PAGE_SIZE = 10;

/** One choice from a short list, with no text to type into. */
export function useSelect<Item, ItemKey extends Key = OwnKey<Item>>(
  options: SelectOptions<Item, ItemKey>,
): SelectResult<Item, ItemKey> {
  const { isDisabled, renderValue, clearable, placeholder, required, disabled, readOnly, autoFocus, form } = options;
  const view = useKeyedItems(options);
  const choice = useChoiceField(options, reset);
  const { value, open, locked, setOpen } = choice;
  const { item, index: chosenIndex } = useChosenItem(view.source, value);
  const active = useActiveOption(
    view,
    isDisabled,
    open,
    chosenIndex === -1 ? findEnabled(view, isDisabled) : chosenIndex,
  );
  const list = useOptionList(options, choice, {
    view,
    activeIndex: active.index,
    onPick: (picked) => choose(picked, 'pick'),
    onDismiss: (reason) => setOpen(false, reason),
  });
  useActiveInView(list.element, active.index);
  const indexes = (): number[] => Array.from({ length: view.length }, (_, index) => index);
  const stateAt = (index: number) => choice.optionStateOf(view.at(index), view.keyAt(index));
  const typeAhead = useTypeAhead(options.typedText);
  const enabledLabelAt = (index: number): string => (stateAt(index).disabled ? '' : stateAt(index).label);
  const translate = useMessages(choiceMessages);

  function reset(initial: ItemKey | null): void {
    const index = initial === null ? -1 : view.indexOf(initial);
    choice.setValue(initial, 'reset', index === -1 ? undefined : view.at(index));
  }

  function choose(next: Item | undefined, reason: ChoiceReason): void {
    if (next !== undefined && !locked && !isDisabled?.(next)) choice.setValue(view.source.keyOf(next), reason, next);
    setOpen(false, 'pick');
  }

  function clear(): void {
    choice.setValue(null, 'clear');
    setOpen(false, 'pick');
  }

  /** Returns whether the key was handled. */
  function handleKey(event: KeyboardEvent): boolean {
    const { key, altKey } = event;
    const typed = typeAhead(event, open ? active.index : chosenIndex, view.length, enabledLabelAt);
    const activeItem = active.index === -1 ? undefined : view.at(active.index);
    const confirms = key === 'Enter' || key === ' ' || (altKey && key === 'ArrowUp');
    if (typed !== undefined) {
      setOpen(true, 'trigger');
      active.moveTo(typed);
    } else if (key === 'Tab') {
      if (open) choose(active.moved ? activeItem : undefined, 'pick');
      return false;
    } else if (confirms && event.repeat) return true;
    else if (clearable && (key === 'Delete' || key === 'Backspace')) clear();
    else if (open && confirms) choose(activeItem, 'pick');
    else if (open) return active.moveBy(key, PAGE_SIZE);
    else if (confirms || key === 'ArrowDown' || key === 'ArrowUp') setOpen(true, 'trigger');
    else if (key === 'Home' || key === 'End') {
      setOpen(true, 'trigger');
      active.moveBy(key, PAGE_SIZE);
    } else return false;
    return true;
  }

  function triggerContent(): ReactNode {
    if (item === undefined) return value ?? placeholder;
    const chosen = choice.optionStateOf(item, view.source.keyOf(item));
    return renderValue ? renderValue(chosen) : chosen.label;
  }
  return {
    value,
    item,
    content: triggerContent(),
    open,
    frame: choice.frame,
    boxProps: list.boxProps,
    triggerProps: {
      ...list.controlProps,
      disabled,
      autoFocus,
      form,
      ref: choice.controlRef,
      type: 'button',
      // Safari does not focus a clicked button that has no tabindex.
      tabIndex: 0,
      'aria-required': required || undefined,
      'aria-readonly': readOnly || undefined,
      onClick() {
        // A click forwarded by a label does not move focus.
        choice.focus();
        setOpen(!open, 'trigger');
      },
      onKeyDown(event) {
        if (!locked && !isCommand(event) && handleKey(event)) event.preventDefault();
      },
      // Firefox clicks a button when Space is released, even if the keydown was prevented.
      onKeyUp(event) {
        if (event.key === ' ') event.preventDefault();
      },
    },
    clearProps: clearable ? choice.getClearProps(clear) : undefined,
    nativeProps: nativeSelectProps(options, {
      value,
      listEntries: () => indexes().map(stateAt),
      onFill: (index) => choose(view.at(index), 'autofill'),
      onFocus: choice.focus,
    }),
    popupProps: list.popupProps,
    listProps: list.listProps,
    options: open ? indexes().map(list.optionAt) : [],
    emptyText: view.length === 0 ? translate('choosing.empty') : undefined,
  };
}
