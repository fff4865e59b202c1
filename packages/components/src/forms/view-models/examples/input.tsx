import type { ValueField } from 'rolltop/core';
import { useField } from 'rolltop/hooks';
import './plain-form.css';

export function Input({ field }: { field: ValueField }) {
  const { label, issues, pending, hidden, inputProps, labelProps, issuesProps } = useField(field);
  if (hidden) return null;
  return (
    <div>
      <label {...labelProps}>{label}</label>
      <input {...inputProps} />
      <p {...issuesProps}>{pending ? 'Checking…' : issues.map((issue) => issue.message).join('\n')}</p>
    </div>
  );
}
