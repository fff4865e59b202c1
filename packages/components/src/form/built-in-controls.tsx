'use client';

import type { Choice, ControlName, Converter, Key } from '@rolltop/core';
import { type FieldFrameOptions, type FieldResult, useFieldFrame, useSettings } from '@rolltop/hooks';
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
  readonly state: FieldResult;
  readonly options: AnyFieldOptions;
  /** What every input takes. */
  readonly input: FieldFrameOptions &
    FieldLayoutProps & { name: string; required: boolean; disabled: boolean; readOnly: boolean };
}

function entry({ input, options: { placeholder, autoComplete } }: BuiltInProps) {
  return { ...input, placeholder, autoComplete };
}

function asText(props: BuiltInProps) {
  const { field, text } = props.state;
  return { ...entry(props), value: text, onValueChange: (next: string) => field.setText(next) };
}

/** The field owns the text, so that what cannot be read stays on screen with the field's message. */
function asTyped<Value>(props: BuiltInProps) {
  const { field, text } = props.state;
  // The kind of field that a control is offered for fixes the type of its value.
  const converter = field.converter as Converter<Value | null>;
  return { ...entry(props), text, converter, onTextChange: (next: string) => field.setText(next) };
}

function asFlag({ input, state: { field, value } }: BuiltInProps) {
  const labelPlacement = input.labelPlacement === 'beside' ? ('beside' as const) : ('after' as const);
  return {
    ...input,
    labelPlacement,
    checked: value === true,
    onCheckedChange: (next: boolean) => field.setValue(next),
  };
}

/** A choice may be a boolean, and a key may not. */
const getKey = ({ value }: Choice): string => String(value);
const getLabel = ({ label }: Choice): string => label;

function asOne({ state: { field, value, choices } }: BuiltInProps) {
  const choose = (key: Key | null): void =>
    field.setValue(choices.find((choice) => getKey(choice) === key)?.value ?? null);
  return { items: choices, getKey, getLabel, value: value === null ? null : String(value), onValueChange: choose };
}

function asMany({ state: { field, value, choices } }: BuiltInProps) {
  function choose(keys: Iterable<string>): void {
    const chosen = new Set(keys);
    field.setValue(choices.filter((choice) => chosen.has(getKey(choice))).map((choice) => choice.value));
  }
  return { items: choices, getKey, getLabel, value: [value].flat().map(String), onValueChange: choose };
}

function NumberControl(props: BuiltInProps): ReactNode {
  const { min, max, step } = props.options;
  const { kind, numberFormat } = props.state.field;
  return (
    <NumberField
      {...asTyped<number>(props)}
      {...{ min, max, step }}
      integer={kind === 'integer'}
      format={numberFormat}
      stepButtons={step !== undefined && !props.input.readOnly}
    />
  );
}

function SliderControl({ input, state: { field, value }, options: { min = 0, max, step } }: BuiltInProps): ReactNode {
  const settings = useSettings();
  const format = (number: number): string => field.converter.format(number, settings);
  return (
    <Slider
      {...input}
      {...{ min, max, step, format }}
      value={typeof value === 'number' ? value : min}
      onValueChange={(next) => field.setValue(next)}
    />
  );
}

function ListControl(props: BuiltInProps): ReactNode {
  const { name, ...framed } = props.input;
  const { value, onValueChange, ...choices } = asMany(props);
  const frame = useFieldFrame(framed, { group: true });
  return (
    <FieldFrame {...framed} frame={frame}>
      <List
        className="rolltop-form-list"
        {...choices}
        {...frame.controlProps}
        aria-required={framed.required || undefined}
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
  slider: SliderControl,
  checkbox: (props) => <Checkbox {...asFlag(props)} />,
  switch: (props) => <Switch {...asFlag(props)} />,
  date: (props) => <DatePicker {...asTyped<string>(props)} />,
  select: (props) => <Select {...entry(props)} {...asOne(props)} clearable={!props.input.required} />,
  combobox: (props) => <ComboBox {...entry(props)} {...asOne(props)} clearable={!props.input.required} />,
  radios: (props) => <RadioGroup {...props.input} {...asOne(props)} />,
  checkboxes: (props) => <CheckboxGroup {...props.input} {...asMany(props)} />,
  list: ListControl,
};
