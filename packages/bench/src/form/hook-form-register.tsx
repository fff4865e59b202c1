// react-hook-form as its guide starts: uncontrolled inputs, here memoised so that one error redraws one field.
import { memo } from 'react';
import { useForm, type UseFormRegister } from 'react-hook-form';
import { enter } from './driver.js';
import { Fields, frame, MIN_LENGTH, NAMES, REQUIRED, TOO_SHORT } from './workload.js';

interface FieldProps {
  register: UseFormRegister<Record<string, string>>;
  name: string;
  error: string | undefined;
}

const Field = memo(function Field({ register, name, error }: FieldProps) {
  const props = register(name, { required: REQUIRED, minLength: { value: MIN_LENGTH, message: TOO_SHORT } });
  return frame(name, <input {...props} aria-invalid={error ? true : undefined} />, error);
});

enter(function Form() {
  const { register, formState } = useForm<Record<string, string>>({ mode: 'onChange' });
  return (
    <Fields>
      {NAMES.map((name) => (
        <Field key={name} register={register} name={name} error={formState.errors[name]?.message} />
      ))}
    </Fields>
  );
});
