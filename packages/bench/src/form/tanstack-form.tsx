import { useForm } from '@tanstack/react-form';
import { enter } from './driver.js';
import { check, Fields, frame, NAMES } from './workload.js';

const defaultValues = Object.fromEntries(NAMES.map((name) => [name, '']));
const validators = { onChange: ({ value }: { value: string }) => check(value) };

enter(function Form() {
  const form = useForm({ defaultValues });
  return (
    <Fields>
      {NAMES.map((name) => (
        <form.Field key={name} name={name} validators={validators}>
          {({ state, handleChange, handleBlur }) =>
            frame(
              name,
              <input
                name={name}
                value={state.value}
                onChange={(event) => handleChange(event.target.value)}
                onBlur={handleBlur}
              />,
              state.meta.errors[0],
            )
          }
        </form.Field>
      ))}
    </Fields>
  );
});
