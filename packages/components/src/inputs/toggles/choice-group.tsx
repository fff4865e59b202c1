'use client';

import type { RadioGroupOptions, RadioGroupResult, Orientation } from '@rolltop/hooks';
import type { Key } from '@rolltop/core';
import type { ReactNode, Ref } from 'react';
import { FieldFrame, type FramedProps } from '../field-frame/field-frame.js';

/** The layout props that RadioGroup and CheckboxGroup share. */
export interface ChoiceLayoutProps {
  /** Whether the choices form a column, or a row that wraps. @defaultValue 'vertical' */
  orientation?: Orientation;
}

type ChoiceGroupSharedOptions<Item, ItemKey extends Key> = Omit<
  RadioGroupOptions<Item, ItemKey>,
  'value' | 'defaultValue' | 'onValueChange'
>;

interface ChoiceGroupProps<Item, ItemKey extends Key>
  extends
    ChoiceGroupSharedOptions<Item, ItemKey>,
    ChoiceLayoutProps,
    FramedProps<ChoiceGroupSharedOptions<Item, ItemKey>> {
  group: Omit<RadioGroupResult<Item, ItemKey>, 'value'>;
  inputClassName: string;
  rootRef: Ref<HTMLDivElement>;
}

/** The frame and rows of a group of radio buttons or checkboxes. */
export function ChoiceGroup<Item, ItemKey extends Key>(props: ChoiceGroupProps<Item, ItemKey>): ReactNode {
  const {
    group,
    inputClassName,
    rootRef,
    orientation = 'vertical',
    items,
    getKey,
    getLabel,
    getDescription,
    isDisabled,
    name,
    form,
    ...rest
  } = props;
  return (
    <FieldFrame {...rest} frame={group.frame} ref={rootRef}>
      <div className="rolltop-choice-group-list" data-orientation={orientation} {...group.groupProps}>
        {group.choices.map(({ key, label, description, inputProps, descriptionProps }) => (
          <div key={typeof key + key}>
            <label className="rolltop-choice-group-choice">
              <span className="rolltop-field-row">
                <input className={inputClassName} {...inputProps} />
              </span>
              <span className="rolltop-choice-group-label">{label}</span>
            </label>
            {description && (
              <div className="rolltop-field-description rolltop-choice-group-description" {...descriptionProps}>
                {description}
              </div>
            )}
          </div>
        ))}
      </div>
    </FieldFrame>
  );
}
