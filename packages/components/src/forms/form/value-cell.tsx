'use client';

import type { ValueField } from '@rolltop/core';
import {
  type FieldControlResult,
  type FormFieldResult,
  useFieldControl,
  useFieldFrame,
  useWording,
} from '@rolltop/hooks';
import { type ComponentType, createElement, type ReactNode, useContext } from 'react';
import { FieldFrame } from '../../inputs/field-frame/field-frame.js';
import { BUILT_IN_CONTROLS, type BuiltInControlProps } from './built-in-controls.js';
import { cellProps } from './cell-props.js';
import { FieldHelp } from './field-help.js';
import type { AnyFieldOptions, ControlProps } from './field-options.js';
import { FormLookContext } from './form-look.js';

interface ValueCellProps {
  field: ValueField;
  formField: FormFieldResult;
  options: AnyFieldOptions;
}

function CustomControl({
  Control,
  state,
  input,
  options,
}: BuiltInControlProps & { Control: ComponentType<ControlProps> }): ReactNode {
  const { name, ...frameProps } = input;
  const { field, value, text, choices } = state;
  const { required, disabled, readOnly } = input;
  const frame = useFieldFrame(frameProps);
  return (
    <FieldFrame {...frameProps} frame={frame}>
      <Control
        field={field}
        value={value}
        text={text}
        choices={choices}
        name={name}
        required={required}
        disabled={disabled}
        readOnly={readOnly}
        placeholder={options.placeholder}
        controlProps={frame.controlProps}
      />
    </FieldFrame>
  );
}

function builtInControlFor(
  { field, controls }: FieldControlResult,
  control: string | undefined,
): ComponentType<BuiltInControlProps> {
  const found = control === undefined ? controls[0] : controls.find((each) => each === control);
  if (found) return BUILT_IN_CONTROLS[found];
  if (controls.length === 0) {
    throw new TypeError(
      `Rolltop: the custom field "${field.name}" has no text to edit. Give it a component as its control, or a converter.`,
    );
  }
  throw new TypeError(
    `Rolltop: the ${field.kind} field "${field.name}" cannot have the control "${control}". Use ${controls.join(', ')}, or a component.`,
  );
}

/** A field with one value: its control, in the frame that all inputs share. */
export function ValueCell({ field, formField, options }: ValueCellProps): ReactNode {
  const look = useContext(FormLookContext);
  const state = useFieldControl(field);
  const translate = useWording();
  const control = options.control ?? look.controls?.[field.kind];
  const props: BuiltInControlProps = {
    state,
    options: { ...options, placeholder: translate(options.placeholder) },
    input: {
      id: options.id,
      name: formField.name,
      label: translate(options.label) ?? formField.label,
      labelPlacement: options.labelPlacement ?? look.labelPlacement,
      labelAddon: options.tooltip ? (
        <FieldHelp label={formField.label}>{translate(options.tooltip)}</FieldHelp>
      ) : undefined,
      labelDescription: translate(options.labelDescription),
      description: translate(options.description),
      issues: formField.issues,
      required: options.required ?? formField.required,
      disabled: Boolean(options.disabled),
      readOnly: Boolean(options.readOnly) || formField.readOnly,
    },
  };
  return (
    <div {...cellProps(options.span, options.className)} {...formField.wrapperProps}>
      {control === undefined || typeof control === 'string' ? (
        createElement(builtInControlFor(state, control), props)
      ) : (
        <CustomControl Control={control} {...props} />
      )}
    </div>
  );
}
