'use client';

import type { Key } from '@rolltop/core';
import { ownKey, ownLabel } from '@rolltop/core/internal/base';
import { type ButtonHTMLAttributes, type HTMLAttributes, useContext, useEffect, useId, useRef, useState } from 'react';
import type { OwnKey } from '../../base/items/use-keyed-items.js';
import { useMessages } from '../../base/messages/use-messages.js';
import { type ElementProps, extraAttributes } from '../../base/props/element-props.js';
import { mergeProps } from '../../base/props/merge-props.js';
import { type ChangeDetails, useControllable } from '../../base/state/use-controllable.js';
import { useStableCallback } from '../../base/state/use-stable-callback.js';
import type { OptionState } from '../../inputs/choice/choice-options.js';
import type { DismissReason } from '../../popups/popup/dismissal.js';
import type { OpenOptions } from '../../popups/popup/open-options.js';
import { usePopup } from '../../popups/popup/use-popup.js';
import { stayInDocument, keyTipProps, RibbonContext } from '../ribbon/ribbon-context.js';
import { galleryMessages } from './messages.js';
import { type GalleryOption, useGalleryList } from './use-gallery-list.js';
import { useStrip } from './use-strip.js';

/** How a gallery's value changed, and the item that was chosen. */
export type GalleryChangeDetails<Item> = ChangeDetails<'pointer' | 'keyboard'> & { readonly item: Item };

export interface GalleryOptions<Item, ItemKey extends Key> extends OpenOptions<'trigger' | 'pick' | DismissReason> {
  /** The gallery's accessible name. */
  'aria-label': string;
  /** The choices. */
  items: readonly Item[];
  /** Returns an item's key, which must be unique and stable. @defaultValue the string or number itself */
  getKey?: (item: Item) => ItemKey;
  /** An item's name. @defaultValue the string or number itself */
  getLabel?: (item: Item) => string;
  /** The heading that an item goes under when all are shown. @defaultValue none */
  getCategory?: (item: Item) => string | undefined;
  /** Whether an item cannot be chosen. @defaultValue none is */
  isDisabled?: (item: Item) => boolean;
  /** The chosen key or `null`, for controlled use. @defaultValue uncontrolled */
  value?: NoInfer<ItemKey> | null;
  /** The key chosen at first. @defaultValue null */
  defaultValue?: NoInfer<ItemKey> | null;
  /** Called when the user chooses another item. @defaultValue none */
  onValueChange?: (key: NoInfer<ItemKey>, details: GalleryChangeDetails<Item>) => void;
  /** Called with the hovered or focused item, and with `null` on leaving it or before a choice. @defaultValue none */
  onPreview?: (item: Item | null) => void;
  /** Whether nothing can be chosen. @defaultValue false */
  disabled?: boolean;
  /** In a ribbon, the key tip that shows all items. @defaultValue taken from its name */
  keyTip?: string;
}

/** The options under one heading in a gallery's popup. */
export interface GalleryCategory<Item, ItemKey extends Key = Key> {
  readonly label: string | undefined;
  readonly props: HTMLAttributes<HTMLElement>;
  readonly options: readonly GalleryOption<Item, ItemKey>[];
}

export interface GalleryResult<Item, ItemKey extends Key> {
  value: ItemKey | null;
  /** For the element around the strip and its buttons. */
  galleryProps: ElementProps;
  /** For the strip. Let its options wrap, and give it the height of a row or two with `overflow: hidden`. */
  stripProps: ElementProps;
  options: readonly GalleryOption<Item, ItemKey>[];
  upProps: ButtonHTMLAttributes<HTMLElement>;
  downProps: ButtonHTMLAttributes<HTMLElement>;
  /** For the `<button>` that shows all items. */
  moreProps: ButtonHTMLAttributes<HTMLElement>;
  /** Set while all items show: the list box to draw inside the gallery, and what it holds. */
  popup: { readonly props: ElementProps; readonly categories: readonly GalleryCategory<Item, ItemKey>[] } | undefined;
}

/** A strip of choices that are shown as pictures, with a popup that holds them all and a live preview. */
export function useGallery<Item, ItemKey extends Key = OwnKey<Item>>(
  options: GalleryOptions<Item, ItemKey>,
): GalleryResult<Item, ItemKey> {
  // Without getKey, the items are their own keys.
  const {
    items,
    getKey = ownKey as (item: Item) => ItemKey,
    getLabel = ownLabel,
    getCategory,
    'aria-label': label,
    disabled = false,
  } = options;
  const [value, setValue] = useControllable<ItemKey | null, GalleryChangeDetails<Item>>(
    options.value,
    options.defaultValue ?? null,
    (key, details) => options.onValueChange?.(key!, details),
  );
  const [open, setOpen] = useControllable(options.open, options.defaultOpen ?? false, options.onOpenChange);
  const [root, setRoot] = useState<HTMLElement | null>(null);
  const [strip, setStrip] = useState<HTMLElement | null>(null);
  const ribbon = useContext(RibbonContext);
  const translate = useMessages(galleryMessages);
  const id = useId();

  const choices = items.map((item): OptionState<Item, ItemKey> => {
    const key = getKey(item);
    const unavailable = disabled || (options.isDisabled?.(item) ?? false);
    return { item, key, label: getLabel(item), selected: key === value, disabled: unavailable };
  });
  const headings = [...new Set(items.map((item) => getCategory?.(item)))];
  const inCategory = <Choice extends { item: Item }>(all: readonly Choice[], heading: string | undefined): Choice[] =>
    all.filter(({ item }) => getCategory?.(item) === heading);

  const previewed = useRef<ItemKey>(undefined);
  const onPreview = useStableCallback((choice: OptionState<Item, ItemKey> | undefined) => {
    const shown = choice?.disabled ? undefined : choice;
    if (shown?.key === previewed.current) return;
    previewed.current = shown?.key;
    options.onPreview?.(shown ? shown.item : null);
  });
  // The preview ends when the popup closes or the gallery unmounts, because neither fires `pointerleave`.
  useEffect(() => (open ? () => onPreview(undefined) : undefined), [open, onPreview]);
  useEffect(() => () => onPreview(undefined), [onPreview]);
  // The preview also ends when its item is removed or disabled.
  useEffect(() => {
    if (!choices.some((choice) => choice.key === previewed.current && !choice.disabled)) onPreview(undefined);
  });

  function onChoose({ key, item, disabled }: OptionState<Item, ItemKey>, reason: 'pointer' | 'keyboard'): void {
    if (disabled) return;
    onPreview(undefined);
    ribbon?.focusDocument();
    setOpen(false, { reason: 'pick' });
    setValue(key, { reason, item });
  }

  const inStrip = useGalleryList({ choices, wraps: !ribbon, onChoose, onPreview });
  const sorted = open ? headings.flatMap((heading) => inCategory(choices, heading)) : [];
  const inPopup = useGalleryList({ choices: sorted, wraps: true, onChoose, onPreview });
  const { atStart, atEnd, scrollByRow } = useStrip(strip, value, items.length);
  const { popupProps } = usePopup({
    anchor: root,
    initialFocus: (popup) => popup,
    onDismiss: (reason) => setOpen(false, { reason }),
  });

  function show(wanted: boolean): void {
    inPopup.reset();
    if (!disabled) setOpen(wanted, { reason: 'trigger' });
  }
  const rowButton = (step: 1 | -1, atEdge: boolean): ButtonHTMLAttributes<HTMLElement> => ({
    type: 'button',
    tabIndex: -1,
    'aria-label': translate(step > 0 ? 'gallery.down' : 'gallery.up'),
    'aria-disabled': atEdge || undefined,
    onMouseDown: stayInDocument,
    onClick: () => scrollByRow(step),
  });

  return {
    value,
    options: inStrip.options,
    galleryProps: {
      ref: setRoot,
      role: 'group',
      'aria-label': label,
      onKeyDown(event) {
        if (event.key !== 'ArrowDown' || !event.altKey) return;
        event.preventDefault();
        show(true);
      },
    },
    stripProps: {
      ...inStrip.listProps,
      ...extraAttributes({ 'data-key-tip': '' }),
      ref: setStrip,
      'aria-label': label,
      'aria-disabled': disabled || undefined,
      onMouseDown: ribbon && stayInDocument,
    },
    upProps: rowButton(-1, atStart),
    downProps: rowButton(1, atEnd),
    moreProps: {
      ...keyTipProps(options.keyTip),
      type: 'button',
      // Safari does not focus a clicked button that has no tabindex.
      tabIndex: 0,
      'aria-label': translate('gallery.more', { label }),
      'aria-haspopup': 'listbox',
      'aria-expanded': open,
      'aria-controls': open ? id : undefined,
      'aria-disabled': disabled || undefined,
      onMouseDown: ribbon && stayInDocument,
      onClick: () => show(!open),
    },
    popup: open
      ? {
          props: { ...mergeProps(popupProps, inPopup.listProps), id, 'aria-label': label },
          categories: headings.map((heading) => ({
            label: heading,
            props: { role: heading ? 'group' : 'presentation', 'aria-label': heading },
            options: inCategory(inPopup.options, heading),
          })),
        }
      : undefined,
  };
}
