import { createViewModel, field } from '@rolltop/core';
import { useField } from '@rolltop/hooks';
import { rules } from '@rolltop/validation';
import { type ReactNode, useState } from 'react';
import { enter } from './driver.js';
import { frame, MIN_LENGTH, NAMES } from './workload.js';

function createModel() {
  const fields = NAMES.map(
    (name) => [name, field.text({ label: name, rules: [rules.required(), rules.minLength(MIN_LENGTH)] })] as const,
  );
  return createViewModel(Object.fromEntries(fields), { mode: 'immediate' });
}

function Field({ model, name }: { model: ReturnType<typeof createModel>; name: string }): ReactNode {
  const { inputProps, issues } = useField(model, name);
  return frame(name, <input {...inputProps} />, issues[0]?.message);
}

enter(function Form() {
  const [model] = useState(createModel);
  return (
    <form>
      {NAMES.map((name) => (
        <Field key={name} model={model} name={name} />
      ))}
    </form>
  );
});
