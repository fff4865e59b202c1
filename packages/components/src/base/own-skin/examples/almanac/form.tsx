import type { ReactNode } from 'react';
import type { FieldDefinitions, ValueField } from 'rolltop/core';
import { type FormOptions, useField, useForm } from 'rolltop/hooks';
import './form.css';

export function Field({ field }: { field: ValueField }) {
  const { label, labelProps, inputProps, issues, issuesProps } = useField(field);
  return (
    <div className="almanac-field">
      <label className="almanac-caption" {...labelProps}>
        {label}
      </label>
      <div className="almanac-line">
        <input {...inputProps} />
      </div>
      <p className="almanac-note almanac-issue" {...issuesProps}>
        {issues[0]?.message}
      </p>
    </div>
  );
}

export function Form<Fields extends FieldDefinitions>(props: FormOptions<Fields> & { children: ReactNode }) {
  const form = useForm(props);
  return (
    <form className="almanac-form" {...form.formProps}>
      {props.children}
      <div className="almanac-actions">
        <button className="almanac-button" {...form.saveProps} />
        <button className="almanac-button" {...form.resetProps} />
        <span className="almanac-note" role="status">
          {form.failure ?? form.status}
        </span>
      </div>
    </form>
  );
}
