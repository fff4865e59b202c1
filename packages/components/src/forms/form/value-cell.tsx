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
import { BUILT_IN_CONTROLS, type BuiltInProps } from './built-in-controls.js';
import { cellProps } from './cell-props.js';
import { FieldHelp } from './field-help.js';
import type { AnyFieldOptions, ControlProps } from './field-options.js';
import { FormLookContext } from './form-look.js';

interface ValueCellProps {
  field: ValueField;
  place: FormFieldResult;
  options: AnyFieldOptions;
}

function OwnControl({
  Control,
  state,
  input,
  options,
}: BuiltInProps & { Control: ComponentType<ControlProps> }): ReactNode {
  const { name, ...framed } = input;
  const { field, value, text, choices } = state;
  const { required, disabled, readOnly } = input;
  const frame = useFieldFrame(framed);
  return (
    <FieldFrame {...framed} frame={frame}>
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

function builtInFor({ field, controls }: FieldControlResult, control: string | undefined): ComponentType<BuiltInProps> {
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
export function ValueCell({ field, place, options }: ValueCellProps): ReactNode {
  const look = useContext(FormLookContext);
  const state = useFieldControl(field);
  const word = useWording();
  const control = options.control ?? look.controls?.[field.kind];
  const props: BuiltInProps = {
    state,
    options: { ...options, placeholder: word(options.placeholder) },
    input: {
      id: options.id,
      name: place.name,
      label: word(options.label) ?? place.label,
      labelPlacement: options.labelPlacement ?? look.labelPlacement,
      labelAddon: options.tooltip ? <FieldHelp label={place.label}>{word(options.tooltip)}</FieldHelp> : undefined,
      labelDescription: word(options.labelDescription),
      description: word(options.description),
      issues: place.issues,
      required: options.required ?? place.required,
      disabled: Boolean(options.disabled),
      readOnly: Boolean(options.readOnly) || place.readOnly,
    },
  };
  return (
    <div {...cellProps(options.span, options.className)} {...place.wrapperProps}>
      {control === undefined || typeof control === 'string' ? (
        createElement(builtInFor(state, control), props)
      ) : (
        <OwnControl Control={control} {...props} />
      )}
    </div>
  );
}
