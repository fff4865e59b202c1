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
      min={min}
      max={max}
      step={step}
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
