import { type ControlProps, Form } from 'rolltop';
import { createViewModel, field } from 'rolltop/core';
import { useViewModel } from 'rolltop/hooks';

function ColourWell({ field, value, controlProps, disabled, readOnly }: ControlProps<string>) {
  return (
    <input
      type="color"
      {...controlProps}
      value={value}
      disabled={disabled || readOnly}
      onChange={(event) => field.setValue(event.target.value)}
    />
  );
}

const createRoute = () =>
  createViewModel({
    route: field.text({ initial: 'North Sea loop', rules: 'required' }),
    colour: field.text({ initial: '#1f7a8c' }),
    active: field.boolean({ initial: true }),
  });

export function OwnControl() {
  return (
    <Form
      model={useViewModel(createRoute)}
      title="Route"
      labelPlacement="beside"
      fields={{ colour: { control: ColourWell, description: 'Its line on the map.' } }}
      controls={{ boolean: 'switch' }}
    />
  );
}
