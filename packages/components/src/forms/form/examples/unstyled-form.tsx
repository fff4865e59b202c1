import { createViewModel, field, type ValueField } from 'rolltop/core';
import { useField, useForm, useIssues, useViewModel } from 'rolltop/hooks';

function Input({ field }: { field: ValueField }) {
  const { label, labelProps, inputProps, issues, issuesProps } = useField(field);
  return (
    <p>
      <label {...labelProps}>{label}</label> <input {...inputProps} /> <em {...issuesProps}>{issues[0]?.message}</em>
    </p>
  );
}

export function UnstyledForm() {
  const model = useViewModel(() =>
    createViewModel({ vessel: field.text({ rules: 'required' }), crew: field.integer({ rules: 'required|min:1' }) }),
  );
  const form = useForm({ model });
  const { entries } = useIssues(form);
  return (
    <form {...form.formProps}>
      <Input field={model.fields.vessel} />
      <Input field={model.fields.crew} />
      {entries.map(({ message, linkProps }) => (
        <p key={message}>{linkProps ? <a {...linkProps}>{message}</a> : message}</p>
      ))}
      <button {...form.saveProps} /> <button {...form.resetProps} />{' '}
      <span role="status">{form.failure ?? form.status}</span>
    </form>
  );
}
