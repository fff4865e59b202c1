'use client';

import type { Key } from '@rolltop/core';
import { type HTMLAttributes, type InputHTMLAttributes, type ReactNode, type RefCallback, useRef } from 'react';
import { afterPress } from '../../base/focus/after-press.js';
import { focusedElement } from '../../base/focus/focusable.js';
import type { OwnKey } from '../../base/items/use-keyed-items.js';
import { isCommand, isComposing } from '../../base/keyboard/keys.js';
import { useMessages } from '../../base/messages/use-messages.js';
import type { ButtonElementProps, ElementProps } from '../../base/props/element-props.js';
import { useMergedRef } from '../../base/props/use-merged-ref.js';
import { useLayoutEffect } from '../../base/state/use-layout-effect.js';
import { keepFocus } from '../choice/use-choice-field.js';
import { type ListOption, useOptionList } from '../choice/use-option-list.js';
import type { FieldFrameResult } from '../field-frame/use-field-frame.js';
import { handleComboBoxKey } from './combo-box-keys.js';
import type { ComboBoxOptions, ComboBoxValue } from './combo-box-options.js';
import { comboBoxMessages } from './messages.js';
import { useComboBoxState } from './use-combo-box-state.js';
import { useDraftInForm } from './use-draft-in-form.js';
import { useOptionRows } from './use-option-rows.js';
import type { ComboBoxStatus } from './use-suggestions.js';

export interface ComboBoxResult<Item, ItemKey extends Key, Editable extends boolean = false> {
  value: ComboBoxValue<ItemKey, Editable> | null;
  /** The selected item, once it is available. */
  item: Item | undefined;
  /** The result of `renderValue` for the selected item, to lay over the input. `undefined` while the user types. */
  content: ReactNode;
  open: boolean;
  frame: FieldFrameResult;
  /** For the element around the input and its buttons, which the list is placed against. */
  boxProps: { ref: RefCallback<HTMLElement> };
  inputProps: InputHTMLAttributes<HTMLInputElement> & { ref: RefCallback<HTMLInputElement> };
  /** For the `<button>` that opens and closes the list. */
  triggerProps: ButtonElementProps;
  /** For a `<button>`, while there is a value that can be cleared. */
  clearProps: ButtonElementProps | undefined;
  /** For a hidden `<input>`, which submits the value with a form. */
  hiddenInputProps: InputHTMLAttributes<HTMLInputElement>;
  /** For the popup's element. Give it a width, and render it only while `open`. */
  popupProps: ElementProps;
  /** For the listbox in the popup, which scrolls. */
  listProps: ElementProps;
  /** For the listbox's child that holds the options. */
  contentProps: ElementProps;
  /** The mounted options. Give each its `slot` as the React key. */
  options: readonly (ListOption<Item, ItemKey> & { readonly slot: number })[];
  status: ComboBoxStatus;
  /** For an element in the popup. Includes the status text, which is the number of items when `ready`. */
  statusProps: HTMLAttributes<HTMLElement>;
  /** For a `<button>` in the popup, while a failed load can be retried. Includes the button's text. */
  retryProps: ButtonElementProps | undefined;
}

/** A text input that filters a list of any length, from which the user selects one item. */
export function useComboBox<Item, ItemKey extends Key = OwnKey<Item>, Editable extends boolean = false>(
  options: ComboBoxOptions<Item, ItemKey, Editable>,
): ComboBoxResult<Item, ItemKey, Editable> {
  const {
    name,
    form,
    placeholder,
    autoComplete = 'off',
    autoFocus,
    required,
    disabled,
    readOnly,
    editable = false,
    clearable = true,
    visibleRows = 8,
    rowHeight,
    renderValue,
  } = options;
  const state = useComboBoxState(options);
  const { choice, suggestions, active, item, draft } = state;
  const { view, status, retry } = suggestions;
  const translate = useMessages(comboBoxMessages);

  const list = useOptionList(options, choice, {
    view,
    activeIndex: active.index,
    onPick: state.pick,
    onDismiss(reason) {
      if (reason !== 'escape') state.commit(draft, reason);
      else if (editable) choice.setOpen(false, reason);
      else state.discardAndClose(reason);
    },
  });
  const { rows, viewportProps, contentProps } = useOptionRows(view, {
    rowHeight,
    visibleRows,
    search: draft,
    activeIndex: active.index,
    popup: list.element,
  });

  const input = useRef<HTMLInputElement>(null);
  useDraftInForm(input, {
    hasPendingText: state.hasPendingText,
    problem: state.problem,
    commit: () => state.commit(draft, 'blur'),
  });
  const renderedKey = renderValue && item !== undefined && draft === null ? view.source.keyOf(item) : undefined;
  useLayoutEffect(() => {
    // The caret is hidden under a custom-rendered value, so select all and let typing replace the text.
    if (renderedKey !== undefined && input.current && hasFocus(input.current)) input.current.select();
  }, [renderedKey]);
  const selectsAll = draft === null && !readOnly && (!editable || renderedKey !== undefined);

  return {
    value: choice.value,
    item,
    content:
      item !== undefined && renderedKey !== undefined
        ? renderValue?.(choice.optionStateOf(item, renderedKey))
        : undefined,
    open: choice.open,
    frame: choice.frame,
    boxProps: list.boxProps,
    inputProps: {
      ...list.controlProps,
      form,
      placeholder,
      autoComplete,
      autoFocus,
      required,
      disabled,
      readOnly,
      ref: useMergedRef<HTMLInputElement>(input, choice.controlRef),
      value: state.text,
      'aria-autocomplete': 'list',
      'aria-busy': state.waiting || undefined,
      autoCapitalize: 'none',
      autoCorrect: 'off',
      spellCheck: false,
      onChange({ currentTarget }) {
        if (autoComplete === 'off' || hasFocus(currentTarget)) state.type(currentTarget.value);
        else state.commit(currentTarget.value, 'blur', 'autofill');
      },
      onKeyDown(event) {
        if (choice.locked || isComposing(event) || isCommand(event)) return;
        if (!handleComboBoxKey(event, state, { editable, pageSize: Math.floor(visibleRows) })) return;
        event.preventDefault();
        if (event.key === 'Escape') event.stopPropagation();
      },
      onClick({ currentTarget }) {
        const placesCaret = currentTarget.selectionStart === currentTarget.selectionEnd;
        if (selectsAll && placesCaret && (!choice.open || renderedKey !== undefined)) currentTarget.select();
        choice.setOpen(true, 'trigger');
      },
      onFocus({ currentTarget }) {
        if (renderedKey !== undefined) currentTarget.select();
      },
      onInvalid: state.showProblem,
      onBlur(event) {
        // The input keeps focus while the user is in another window, so the draft is not committed yet.
        if (hasFocus(event.currentTarget)) return;
        state.commit(draft, 'blur');
        if (state.problem && !suggestions.loadingItems) afterPress(event, state.showProblem);
      },
    },
    triggerProps: {
      type: 'button',
      tabIndex: -1,
      disabled: choice.locked,
      'aria-label': translate('comboBox.toggle'),
      'aria-expanded': choice.open,
      onMouseDown: keepFocus,
      onClick() {
        choice.focus();
        if (choice.open) return state.commit(draft, 'trigger');
        if (selectsAll) input.current?.select();
        choice.setOpen(true, 'trigger');
      },
    },
    clearProps: clearable ? choice.getClearProps(state.clear) : undefined,
    hiddenInputProps: { type: 'hidden', name, form, disabled, value: choice.value ?? '' },
    popupProps: list.popupProps,
    listProps: { ...list.listProps, ...viewportProps, 'aria-busy': suggestions.busy || status === 'loading' },
    contentProps: { ...contentProps, role: 'presentation' },
    options: (choice.open ? rows : []).map(({ slot, index, props }) => {
      const option = list.optionAt(index);
      return { ...option, slot, props: { ...props, ...option.props } };
    }),
    status,
    statusProps: { role: 'status', children: suggestions.statusText },
    retryProps: retry && {
      type: 'button',
      tabIndex: -1,
      onClick: () => retry(),
      children: translate('comboBox.retry'),
    },
  };
}

function hasFocus(element: HTMLElement): boolean {
  return focusedElement(element) === element;
}
