'use client';

import type { Key } from '@rolltop/core';
import type { RowView } from '@rolltop/core/internal/base';
import { type AriaAttributes, type HTMLAttributes, type ReactNode, type RefCallback, useId, useState } from 'react';
import { keyedContent } from '../../base/items/keyed-content.js';
import type { ElementProps } from '../../base/props/element-props.js';
import type { DismissReason } from '../../popups/popup/dismissal.js';
import { usePopup } from '../../popups/popup/use-popup.js';
import type { ChoiceFieldOptions, OptionState } from './choice-options.js';
import { type ChoiceFieldState, keepFocus } from './use-choice-field.js';

/** An option to draw. */
export interface ListOption<Item, ItemKey extends Key = Key> extends OptionState<Item, ItemKey> {
  /** Whether the keyboard has highlighted the option. Its props then have `data-active`. */
  readonly active: boolean;
  /** The option's label, or the result of `renderItem`. */
  readonly content: ReactNode;
  readonly props: HTMLAttributes<HTMLElement> & { 'data-active'?: '' };
}

interface OptionListParts<Item, ItemKey extends Key> {
  readonly view: RowView<Item, ItemKey>;
  readonly activeIndex: number;
  onPick(item: Item): void;
  onDismiss(reason: DismissReason): void;
}

interface OptionList<Item, ItemKey extends Key> {
  /** The popup's element, while it is mounted. */
  readonly element: HTMLElement | null;
  readonly boxProps: { ref: RefCallback<HTMLElement> };
  readonly controlProps: AriaAttributes & { role: 'combobox' };
  readonly popupProps: ElementProps;
  readonly listProps: HTMLAttributes<HTMLElement>;
  optionAt(index: number): ListOption<Item, ItemKey>;
}

/** The popup listbox of a control that keeps focus, and the ARIA attributes that link the two. */
export function useOptionList<Item, ItemKey extends Key, Value>(
  { placement, renderItem }: Pick<ChoiceFieldOptions<Item, ItemKey, Value>, 'placement' | 'renderItem'>,
  { open, frame, optionStateOf }: Pick<ChoiceFieldState<Item, ItemKey, Value>, 'open' | 'frame' | 'optionStateOf'>,
  { view, activeIndex, onPick, onDismiss }: OptionListParts<Item, ItemKey>,
): OptionList<Item, ItemKey> {
  const id = useId();
  const [box, setBox] = useState<HTMLElement | null>(null);
  const { element, popupProps } = usePopup({ anchor: box, placement, onDismiss });
  // The id follows the item and not its row, or a new best match in the first row would not be announced.
  const idAt = (index: number): string => `${id}-${view.sourceIndex(index)}`;

  return {
    element,
    boxProps: { ref: setBox },
    controlProps: {
      ...frame.controlProps,
      role: 'combobox',
      'aria-haspopup': 'listbox',
      'aria-expanded': open,
      'aria-controls': open ? id : undefined,
      'aria-activedescendant': open && activeIndex !== -1 ? idAt(activeIndex) : undefined,
    },
    popupProps: { ...popupProps, onMouseDown: keepFocus },
    listProps: {
      id,
      role: 'listbox',
      // Browsers make a box that scrolls a tab stop.
      tabIndex: -1,
      'aria-label': frame.controlProps['aria-label'],
      'aria-labelledby': frame.controlProps['aria-labelledby'],
    },
    optionAt(index) {
      const state = optionStateOf(view.at(index), view.keyAt(index));
      const active = index === activeIndex;
      return {
        ...state,
        active,
        content: renderItem ? keyedContent(renderItem(state), state.key) : state.label,
        props: {
          id: idAt(index),
          role: 'option',
          'aria-selected': state.selected,
          'aria-disabled': state.disabled || undefined,
          'aria-posinset': index + 1,
          'aria-setsize': view.length,
          'data-active': active ? '' : undefined,
          onClick(event) {
            // A label around the control would forward the click to the control, and reopen the list.
            event.preventDefault();
            if (!state.disabled) onPick(state.item);
          },
        },
      };
    },
  };
}
