import { useField } from '@rolltop/hooks';
import { type ReactNode, useState } from 'react';
import { enter } from './driver.js';
import { createModel, type Model } from './rolltop-model.js';
import { Fields, frame, NAMES } from './workload.js';

function Field({ model, name }: { model: Model; name: string }): ReactNode {
  const { inputProps, issues } = useField(model, name);
  return frame(name, <input {...inputProps} />, issues[0]?.message);
}

enter(function Form() {
  const [model] = useState(createModel);
  return (
    <Fields>
      {NAMES.map((name) => (
        <Field key={name} model={model} name={name} />
      ))}
    </Fields>
  );
});
