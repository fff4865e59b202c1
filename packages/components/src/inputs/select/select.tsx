'use client';

import type { Key } from '@rolltop/core';
import { type OwnKey, type SelectOptions, useSelect } from '@rolltop/hooks';
import { type ForwardedRef, forwardRef, type ReactNode, type RefAttributes } from 'react';
import { Glyph } from '../../base/theme/glyph.js';
import { ChoiceOption } from '../choice/choice-option.js';
import { withoutChoiceOptions } from '../choice/choice-options.js';
import { FieldFrame, type FramedProps } from '../field-frame/field-frame.js';

export interface SelectProps<Item, ItemKey extends Key = Key>
  extends SelectOptions<Item, ItemKey>, FramedProps<SelectOptions<unknown, Key>> {}

function SelectRoot<Item, ItemKey extends Key>(
  props: SelectProps<Item, ItemKey>,
  ref: ForwardedRef<HTMLDivElement>,
): ReactNode {
  const select = useSelect(props);
  const { typedText, ...rest } = withoutChoiceOptions(props);
  return (
    <FieldFrame {...rest} frame={select.frame} ref={ref}>
      <div className="rolltop-field-box rolltop-select-box" {...select.boxProps}>
        <button
          className="rolltop-field-input rolltop-select-trigger"
          data-empty={select.value === null ? '' : undefined}
          {...select.triggerProps}
        >
          <span className="rolltop-choosing-content">{select.content}</span>
          <Glyph name="down" />
        </button>
        {select.clearProps && (
          <button className="rolltop-field-button rolltop-select-clear" {...select.clearProps}>
            <Glyph name="close" />
          </button>
        )}
        <select {...select.nativeProps} />
      </div>
      {select.open && (
        <div className="rolltop-popup-surface rolltop-choosing-popup" {...select.popupProps}>
          <div className="rolltop-choosing-list rolltop-select-list" {...select.listProps}>
            {select.options.map((option) => (
              <ChoiceOption key={option.props.id} option={option} />
            ))}
          </div>
          {select.emptyText && (
            <div className="rolltop-choosing-message" role="status">
              {select.emptyText}
            </div>
          )}
        </div>
      )}
    </FieldFrame>
  );
}

/** One choice from a short list. */
export const Select = /* @__PURE__ */ forwardRef(SelectRoot) as <Item, ItemKey extends Key = OwnKey<Item>>(
  // The cast gives back the type parameters, which forwardRef drops.
  props: SelectProps<Item, ItemKey> & RefAttributes<HTMLDivElement>,
) => ReactNode;
