'use client';

import type { Key } from '@rolltop/core';
import { type ComboBoxOptions, type OwnKey, useComboBox } from '@rolltop/hooks';
import { type ForwardedRef, forwardRef, type ReactNode, type RefAttributes } from 'react';
import { Glyph } from '../../base/theme/glyph.js';
import { ChoiceOption } from '../choice/choice-option.js';
import { withoutChoiceOptions } from '../choice/choice-options.js';
import { FieldFrame, type FramedProps } from '../field-frame/field-frame.js';

export interface ComboBoxProps<Item, ItemKey extends Key = Key, Editable extends boolean = false>
  extends ComboBoxOptions<Item, ItemKey, Editable>, FramedProps<ComboBoxOptions<unknown, Key>> {}

function ComboBoxRoot<Item, ItemKey extends Key, Editable extends boolean>(
  props: ComboBoxProps<Item, ItemKey, Editable>,
  ref: ForwardedRef<HTMLDivElement>,
): ReactNode {
  const {
    editable,
    filter,
    onSearchChange,
    visibleRows,
    rowHeight,
    loadItems,
    loadDelay,
    onLoadError,
    loading,
    failed,
    onRetry,
    ...rest
  } = withoutChoiceOptions(props);
  const combo = useComboBox(props);
  return (
    <FieldFrame {...rest} frame={combo.frame} ref={ref}>
      <div className="rolltop-field-box rolltop-combo-box-box" {...combo.boxProps}>
        <input className="rolltop-field-input" {...combo.inputProps} />
        {combo.content !== undefined && (
          <div className="rolltop-choosing-content rolltop-combo-box-value" aria-hidden>
            {combo.content}
          </div>
        )}
        {combo.clearProps && (
          <button className="rolltop-field-button" {...combo.clearProps}>
            <Glyph name="close" />
          </button>
        )}
        <button className="rolltop-field-button" {...combo.triggerProps}>
          <Glyph name="down" />
        </button>
        <input {...combo.hiddenInputProps} />
      </div>
      {combo.open && (
        <div className="rolltop-popup-surface rolltop-choosing-popup rolltop-combo-box-popup" {...combo.popupProps}>
          <div className="rolltop-choosing-list" {...combo.listProps}>
            <div {...combo.contentProps}>
              {combo.options.map((option) => (
                <ChoiceOption key={option.slot} option={option} />
              ))}
            </div>
          </div>
          <div
            className={combo.status === 'ready' ? 'rolltop-field-unseen' : 'rolltop-choosing-message'}
            data-status={combo.status}
          >
            {combo.status === 'failed' && <Glyph name="error" />}
            <bdi {...combo.statusProps} />
            {combo.retryProps && <button className="rolltop-combo-box-retry" {...combo.retryProps} />}
          </div>
        </div>
      )}
    </FieldFrame>
  );
}

/** A text input that filters a list of any length, from which the user selects one item. */
export const ComboBox = /* @__PURE__ */ forwardRef(ComboBoxRoot) as <
  Item,
  ItemKey extends Key = OwnKey<Item>,
  Editable extends boolean = false,
>(
  // The cast gives back the type parameters, which forwardRef drops.
  props: ComboBoxProps<Item, ItemKey, Editable> & RefAttributes<HTMLDivElement>,
) => ReactNode;
