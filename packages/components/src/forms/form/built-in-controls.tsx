'use client';

import type { ControlName } from '@rolltop/core';
import { type FieldControlResult, type FieldFrameOptions, useFieldFrame } from '@rolltop/hooks';
import type { ComponentType, ReactNode } from 'react';
import { List } from '../../collections/list/list.js';
import { ComboBox } from '../../inputs/combo-box/combo-box.js';
import { DatePicker } from '../../inputs/date-picker/date-picker.js';
import { FieldFrame, type FieldLayoutProps } from '../../inputs/field-frame/field-frame.js';
import { NumberField } from '../../inputs/number-field/number-field.js';
import { PasswordField } from '../../inputs/password-field/password-field.js';
import { Select } from '../../inputs/select/select.js';
import { Slider } from '../../inputs/slider/slider.js';
import { TextArea } from '../../inputs/text-field/text-area.js';
import { TextField } from '../../inputs/text-field/text-field.js';
import { CheckboxGroup } from '../../inputs/toggles/checkbox-group.js';
import { Checkbox } from '../../inputs/toggles/checkbox.js';
import { RadioGroup } from '../../inputs/toggles/radio-group.js';
import { Switch } from '../../inputs/toggles/switch.js';
import type { AnyFieldOptions } from './field-options.js';

export interface BuiltInControlProps {
  readonly state: FieldControlResult;
  readonly options: AnyFieldOptions;
  /** The props that every input component takes. */
  readonly input: FieldFrameOptions &
    FieldLayoutProps & { name: string; required: boolean; disabled: boolean; readOnly: boolean };
}

function textEntryProps({ input, options: { placeholder, autoComplete } }: BuiltInControlProps) {
  return { ...input, placeholder, autoComplete };
}

function textProps(props: BuiltInControlProps) {
  return { ...textEntryProps(props), ...props.state.getTextOptions() };
}

function toggleProps({ input, state }: BuiltInControlProps) {
  const labelPlacement = input.labelPlacement === 'beside' ? ('beside' as const) : ('after' as const);
  return { ...input, labelPlacement, ...state.getCheckboxOptions() };
}

function popupListProps(props: BuiltInControlProps) {
  return { ...textEntryProps(props), ...props.state.getChoiceOptions(), clearable: !props.input.required };
}

function NumberControl(props: BuiltInControlProps): ReactNode {
  const { min, max, step } = props.options;
  const { kind, numberFormat } = props.state.field;
  return (
    <NumberField
      {...textEntryProps(props)}
      {...props.state.getTypedOptions<number>()}
      min={min}
      max={max}
      step={step}
      integer={kind === 'integer'}
      format={numberFormat}
      stepButtons={step !== undefined && !props.input.readOnly}
    />
  );
}

function ListControl(props: BuiltInControlProps): ReactNode {
  const { name, ...frameProps } = props.input;
  const { value, onValueChange, ...choices } = props.state.getChoicesOptions();
  const frame = useFieldFrame(frameProps, { group: true });
  return (
    <FieldFrame {...frameProps} frame={frame}>
      <List
        className="rolltop-form-list"
        {...choices}
        {...frame.controlProps}
        aria-required={frameProps.required || undefined}
        aria-disabled={frameProps.disabled || undefined}
        selectionMode="multiple"
        selection={value}
        onSelectionChange={onValueChange}
        selectionReadOnly={frameProps.readOnly}
        isDisabled={() => frameProps.disabled}
        toggles
        style={{
          maxHeight: `calc(${props.options.rows ?? 6} * var(--rolltop-row-height, var(--rolltop-control-height)) + 2px)`,
        }}
      />
    </FieldFrame>
  );
}

/** Each of the kit's inputs, wired to a field. */
export const BUILT_IN_CONTROLS: Readonly<Record<ControlName, ComponentType<BuiltInControlProps>>> = {
  text: (props) => <TextField {...textProps(props)} />,
  textarea: (props) => <TextArea {...textProps(props)} rows={props.options.rows} />,
  password: (props) => <PasswordField {...textProps(props)} />,
  number: NumberControl,
  slider: ({ input, state, options: { min, max, step } }) => (
    <Slider {...input} {...state.getSliderOptions(min)} max={max} step={step} />
  ),
  checkbox: (props) => <Checkbox {...toggleProps(props)} />,
  switch: (props) => <Switch {...toggleProps(props)} />,
  date: (props) => <DatePicker {...textEntryProps(props)} {...props.state.getTypedOptions<string>()} />,
  select: (props) => <Select {...popupListProps(props)} />,
  combobox: (props) => <ComboBox {...popupListProps(props)} />,
  radios: ({ input, state }) => <RadioGroup {...input} {...state.getChoiceOptions()} />,
  checkboxes: ({ input, state }) => <CheckboxGroup {...input} {...state.getChoicesOptions()} />,
  list: ListControl,
};
