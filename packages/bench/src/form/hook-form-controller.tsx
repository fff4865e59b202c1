// react-hook-form as a component kit uses it: a hook per field, which knows its value and its error.
import type { ReactNode } from 'react';
import { type Control, useController, useForm } from 'react-hook-form';
import { enter } from './driver.js';
import { Fields, frame, MIN_LENGTH, NAMES, REQUIRED, TOO_SHORT } from './workload.js';

const rules = { required: REQUIRED, minLength: { value: MIN_LENGTH, message: TOO_SHORT } };
const defaultValues = Object.fromEntries(NAMES.map((name) => [name, '']));

function Field({ control, name }: { control: Control<Record<string, string>>; name: string }): ReactNode {
  const {
    field,
    fieldState: { error },
  } = useController({ control, name, rules });
  return frame(name, <input {...field} aria-invalid={error ? true : undefined} />, error?.message);
}

enter(function Form() {
  const { control } = useForm({ mode: 'onChange', defaultValues });
  return (
    <Fields>
      {NAMES.map((name) => (
        <Field key={name} control={control} name={name} />
      ))}
    </Fields>
  );
});
