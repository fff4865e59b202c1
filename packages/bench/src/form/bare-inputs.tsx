// The floor: each field is a useState, and there is no form state at all.
import { type ReactNode, useState } from 'react';
import { enter } from './driver.js';
import { check, Fields, frame, NAMES } from './workload.js';

function Field({ name }: { name: string }): ReactNode {
  const [value, setValue] = useState<string>();
  const input = <input name={name} value={value ?? ''} onChange={(event) => setValue(event.target.value)} />;
  return frame(name, input, value === undefined ? undefined : check(value));
}

enter(function Form() {
  return (
    <Fields>
      {NAMES.map((name) => (
        <Field key={name} name={name} />
      ))}
    </Fields>
  );
});
