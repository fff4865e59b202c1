import { Check, Circle } from 'lucide-react';
import { Field, Form } from 'rolltop';
import { createViewModel, field, type ValueField } from 'rolltop/core';
import { useObserved, useViewModel } from 'rolltop/hooks';
import { alphabets, rules } from 'rolltop/validation';

const pause = () => new Promise((resolve) => setTimeout(resolve, 400));

const isFree = rules.custom(async (name) => {
  await pause();
  return !['admin', 'harbour'].includes(String(name).toLowerCase());
}, 'That name is taken. Try another.');

const PASSWORD_RULES = {
  'At least 12 characters': rules.minLength(12),
  'A capital letter': rules.mustContainOne(alphabets.upper),
  'Two digits': rules.mustContainMin(2, alphabets.number),
};

const createAccount = () =>
  createViewModel({
    name: field.text({ label: 'User name', rules: [rules.trim(), 'required|alphaDash|min:3', isFree] }),
    email: field.text({ rules: 'required|email' }),
    password: field.password({ rules: ['required', ...Object.values(PASSWORD_RULES)] }),
    again: field.password({ label: 'Repeat the password', rules: rules.sameAs('password') }),
    terms: field.boolean({
      label: 'I accept the terms',
      rules: rules.equal(true, { message: 'Accept the terms to go on.' }),
    }),
  });

function Checklist({ password }: { password: ValueField<string> }) {
  const text = useObserved(() => password.text);
  return Object.entries(PASSWORD_RULES).map(([wording, rule]) => {
    const met = text !== '' && rule.isValid(text);
    const Icon = met ? Check : Circle;
    return (
      <div
        key={wording}
        style={{ display: 'flex', alignItems: 'center', gap: 6, color: met ? 'var(--rolltop-accent)' : undefined }}
      >
        <Icon size={12} role="img" aria-label={met ? 'Met:' : 'Not met:'} /> {wording}
      </div>
    );
  });
}

export function AccountForm() {
  const account = useViewModel(createAccount);
  return (
    <Form model={account} onSave={pause} title="Create an account" saveOnlyWhenValid>
      <Field name="name" span={6} autoComplete="username" description="“admin” and “harbour” are taken." />
      <Field name="email" span={6} autoComplete="email" placeholder="you@example.com" />
      <Field
        name="password"
        span={6}
        autoComplete="new-password"
        description={<Checklist password={account.fields.password} />}
      />
      <Field name="again" span={6} autoComplete="new-password" required />
      <Field name="terms" />
    </Form>
  );
}
