'use client';

import type { Key } from '@rolltop/core';
import {
  type GalleryOption,
  type GalleryOptions,
  mergeProps,
  type OptionState,
  type OwnKey,
  useGallery,
  useMergedRef,
} from '@rolltop/hooks';
import { type ForwardedRef, forwardRef, type HTMLAttributes, type ReactNode, type RefAttributes } from 'react';
import { Glyph } from '../../base/theme/glyph.js';

export interface GalleryProps<Item, ItemKey extends Key = Key>
  extends
    GalleryOptions<Item, ItemKey>,
    Omit<HTMLAttributes<HTMLDivElement>, 'aria-label' | 'defaultValue' | 'children'> {
  /** Draws an item's picture, above its label. @defaultValue the label alone */
  renderItem?: (state: OptionState<Item, ItemKey>) => ReactNode;
}

function GalleryRoot<Item, ItemKey extends Key>(
  props: GalleryProps<Item, ItemKey>,
  ref: ForwardedRef<HTMLDivElement>,
): ReactNode {
  const {
    items,
    getKey,
    getLabel,
    getCategory,
    isDisabled,
    renderItem,
    disabled,
    keyTip,
    value,
    defaultValue,
    onValueChange,
    onPreview,
    open,
    defaultOpen,
    onOpenChange,
    ...rest
  } = props;
  const { galleryProps, stripProps, options, upProps, downProps, moreProps, popup } = useGallery(props);
  const draw = ({ props: optionProps, ...state }: GalleryOption<Item, ItemKey>): ReactNode => (
    <div key={`${typeof state.key}${state.key}`} className="rolltop-gallery-item" {...optionProps}>
      {renderItem && (
        <div className="rolltop-gallery-picture" aria-hidden>
          {renderItem(state)}
        </div>
      )}
      <div className="rolltop-gallery-label">{state.label}</div>
    </div>
  );
  return (
    <div
      {...mergeProps({ ...galleryProps, className: 'rolltop-gallery-root' }, rest)}
      ref={useMergedRef<HTMLDivElement>(galleryProps.ref, ref)}
    >
      <div className="rolltop-gallery-strip" {...stripProps}>
        {options.map(draw)}
      </div>
      <div className="rolltop-gallery-buttons">
        <button {...upProps}>
          <Glyph name="up" />
        </button>
        <button {...downProps}>
          <Glyph name="down" />
        </button>
        <button {...moreProps}>
          <Glyph name="more" />
        </button>
      </div>
      {popup && (
        <div className="rolltop-popup-surface rolltop-gallery-popup" {...popup.props}>
          {popup.categories.map((category) => (
            <div key={category.label ?? ''} className="rolltop-gallery-category" {...category.props}>
              {category.label && (
                <div className="rolltop-gallery-heading" aria-hidden>
                  {category.label}
                </div>
              )}
              {category.options.map(draw)}
            </div>
          ))}
        </div>
      )}
    </div>
  );
}

/** A strip of choices that are shown as pictures, in a ribbon or alone. */
export const Gallery = /* @__PURE__ */ forwardRef(GalleryRoot) as <Item, ItemKey extends Key = OwnKey<Item>>(
  // The cast gives back the type parameters, which forwardRef drops.
  props: GalleryProps<Item, ItemKey> & RefAttributes<HTMLDivElement>,
) => ReactNode;
