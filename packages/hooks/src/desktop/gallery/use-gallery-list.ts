'use client';

import type { Key } from '@rolltop/core';
import { nextInRows } from '@rolltop/core/internal/desktop';
import { type HTMLAttributes, type KeyboardEvent, useId, useState } from 'react';
import { logicalKey } from '../../base/keyboard/keys.js';
import type { OptionState } from '../../inputs/choice/choice-options.js';
import { optionsIn, scrollToOption, rowLengths } from './option-layout.js';

/** One choice as it is drawn. `data-active` marks the one that the keyboard is on. */
export interface GalleryOption<Item, ItemKey extends Key = Key> extends OptionState<Item, ItemKey> {
  readonly props: HTMLAttributes<HTMLElement>;
}

interface GalleryListOptions<Item, ItemKey extends Key> {
  /** The choices, in the order that they are rendered. */
  choices: readonly OptionState<Item, ItemKey>[];
  /**
   * Whether the left and right arrows wrap to the next row. In a toolbar they do not, so that they can leave the list.
   */
  wraps: boolean;
  onChoose: (choice: OptionState<Item, ItemKey>, reason: 'pointer' | 'keyboard') => void;
  onPreview: (choice: OptionState<Item, ItemKey> | undefined) => void;
}

interface GalleryList<Item, ItemKey extends Key> {
  listProps: HTMLAttributes<HTMLElement>;
  options: GalleryOption<Item, ItemKey>[];
  reset: () => void;
}

/** The keys, pointer and preview of a list box laid out in rows: a gallery's strip, or its popup. */
export function useGalleryList<Item, ItemKey extends Key>(
  list: GalleryListOptions<Item, ItemKey>,
): GalleryList<Item, ItemKey> {
  const { choices, wraps, onChoose, onPreview } = list;
  const id = useId();
  const [activeKey, setActiveKey] = useState<ItemKey>();
  const active = choices.findIndex(({ key }) => key === activeKey);
  const selectedIndex = choices.findIndex(({ selected }) => selected);
  const currentIndex = active >= 0 ? active : Math.max(selectedIndex, 0);

  function moveTo(element: HTMLElement, index: number): void {
    setActiveKey(choices[index]?.key);
    scrollToOption(element, optionsIn(element)[index]);
    onPreview(choices[index]);
  }

  function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
    const choice = choices[currentIndex];
    if (!choice || event.altKey || event.ctrlKey || event.metaKey) return;
    const next = nextInRows(rowLengths(optionsIn(event.currentTarget)), currentIndex, logicalKey(event), wraps);
    if (event.key === 'Enter' || event.key === ' ') {
      if (!event.repeat) onChoose(choice, 'keyboard');
    } else if (next !== undefined) moveTo(event.currentTarget, next);
    else if (!wraps || !event.key.startsWith('Arrow')) return;
    event.preventDefault();
  }

  return {
    reset: () => setActiveKey(undefined),
    listProps: {
      role: 'listbox',
      tabIndex: 0,
      'aria-activedescendant': active >= 0 ? id + active : undefined,
      onKeyDown,
      onFocus({ currentTarget }) {
        if (currentTarget.matches(':focus-visible')) moveTo(currentTarget, currentIndex);
      },
      onBlur() {
        setActiveKey(undefined);
        onPreview(undefined);
      },
    },
    options: choices.map((choice, index) => ({
      ...choice,
      props: {
        'data-active': index === active ? '' : undefined,
        id: id + index,
        role: 'option',
        'aria-selected': choice.selected,
        'aria-disabled': choice.disabled || undefined,
        // This is not `onPointerEnter`, which also fires when the strip scrolls under a pointer that is not moving.
        onPointerMove({ pointerType }) {
          if (pointerType !== 'touch') onPreview(choice);
        },
        onPointerLeave: () => onPreview(choices[active]),
        onClick() {
          setActiveKey(undefined);
          onChoose(choice, 'pointer');
        },
      },
    })),
  };
}
