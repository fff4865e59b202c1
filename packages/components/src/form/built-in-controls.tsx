'use client';

import type { ControlName } from '@rolltop/core';
import { type FieldControlResult, type FieldFrameOptions, useFieldFrame } from '@rolltop/hooks';
import type { ComponentType, ReactNode } from 'react';
import { Checkbox } from '../checkbox/checkbox.js';
import { CheckboxGroup } from '../checkbox/checkbox-group.js';
import { ComboBox } from '../combo-box/combo-box.js';
import { DatePicker } from '../date-picker/date-picker.js';
import { FieldFrame, type FieldLayoutProps } from '../field-frame/field-frame.js';
import { List } from '../list/list.js';
import { NumberField } from '../number-field/number-field.js';
import { PasswordField } from '../password-field/password-field.js';
import { RadioGroup } from '../radio-group/radio-group.js';
import { Select } from '../select/select.js';
import { Slider } from '../slider/slider.js';
import { Switch } from '../switch/switch.js';
import { TextArea } from '../text-area/text-area.js';
import { TextField } from '../text-field/text-field.js';
import type { AnyFieldOptions } from './field-options.js';

export interface BuiltInProps {
  readonly state: FieldControlResult;
  readonly options: AnyFieldOptions;
  /** What every input takes. */
  readonly input: FieldFrameOptions &
    FieldLayoutProps & { name: string; required: boolean; disabled: boolean; readOnly: boolean };
}

function entry({ input, options: { placeholder, autoComplete } }: BuiltInProps) {
  return { ...input, placeholder, autoComplete };
}

function asText(props: BuiltInProps) {
  return { ...entry(props), ...props.state.getTextOptions() };
}

function asFlag({ input, state }: BuiltInProps) {
  const labelPlacement = input.labelPlacement === 'beside' ? ('beside' as const) : ('after' as const);
  return { ...input, labelPlacement, ...state.getCheckboxOptions() };
}

function asPopupList(props: BuiltInProps) {
  return { ...entry(props), ...props.state.getChoiceOptions(), clearable: !props.input.required };
}

function NumberControl(props: BuiltInProps): ReactNode {
  const { min, max, step } = props.options;
  const { kind, numberFormat } = props.state.field;
  return (
    <NumberField
      {...entry(props)}
      {...props.state.getTypedOptions<number>()}
      {...{ min, max, step }}
      integer={kind === 'integer'}
      format={numberFormat}
      stepButtons={step !== undefined && !props.input.readOnly}
    />
  );
}

function ListControl(props: BuiltInProps): ReactNode {
  const { name, ...framed } = props.input;
  const { value, onValueChange, ...choices } = props.state.getChoicesOptions();
  const frame = useFieldFrame(framed, { group: true });
  return (
    <FieldFrame {...framed} frame={frame}>
      <List
        className="rolltop-form-list"
        {...choices}
        {...frame.controlProps}
        aria-required={framed.required || undefined}
        aria-disabled={framed.disabled || undefined}
        selectionMode="multiple"
        selection={value}
        onSelectionChange={onValueChange}
        selectionReadOnly={framed.readOnly}
        isDisabled={() => framed.disabled}
        toggles
        style={{
          maxHeight: `calc(${props.options.rows ?? 6} * var(--rolltop-row-height, var(--rolltop-control-height)) + 2px)`,
        }}
      />
    </FieldFrame>
  );
}

/** Each of the kit's inputs, wired to a field. */
export const BUILT_IN_CONTROLS: Readonly<Record<ControlName, ComponentType<BuiltInProps>>> = {
  text: (props) => <TextField {...asText(props)} />,
  textarea: (props) => <TextArea {...asText(props)} rows={props.options.rows} />,
  password: (props) => <PasswordField {...asText(props)} />,
  number: NumberControl,
  slider: ({ input, state, options: { min, max, step } }) => (
    <Slider {...input} {...state.getSliderOptions(min)} max={max} step={step} />
  ),
  checkbox: (props) => <Checkbox {...asFlag(props)} />,
  switch: (props) => <Switch {...asFlag(props)} />,
  date: (props) => <DatePicker {...entry(props)} {...props.state.getTypedOptions<string>()} />,
  select: (props) => <Select {...asPopupList(props)} />,
  combobox: (props) => <ComboBox {...asPopupList(props)} />,
  radios: ({ input, state }) => <RadioGroup {...input} {...state.getChoiceOptions()} />,
  checkboxes: ({ input, state }) => <CheckboxGroup {...input} {...state.getChoicesOptions()} />,
  list: ListControl,
};
