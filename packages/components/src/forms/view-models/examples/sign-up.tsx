import { createViewModel, field } from 'rolltop/core';
import { useField, useObserved, useViewModel, ViewModelProvider } from 'rolltop/hooks';
import { alphabets, type Issue, rules } from 'rolltop/validation';
import { Input } from './input.js';

async function isFree(name: string) {
  await new Promise((resolve) => setTimeout(resolve, 300));
  return !['ada', 'admin'].includes(name);
}

const isError = ({ severity }: Issue) => severity === 'error';

function createSignUp() {
  return createViewModel(
    {
      user: field.text({
        label: 'User name',
        rules: [rules.trim(), 'required|alphaDash', rules.custom(isFree, '{label} is taken. Choose another.')],
      }),
      password: field.password({
        rules: [
          'required|min:8',
          rules.mustContainOne(alphabets.number, { severity: 'warning', message: 'A digit would make it stronger.' }),
        ],
      }),
      again: field.password({ label: 'Password again', rules: rules.sameAs('password') }),
      business: field.boolean({ label: 'This is a business account' }),
      company: field.text({ rules: 'required' }),
    },
    { hiddenWhen: { company: (values) => !values.business } },
  );
}

function AccountKind() {
  const account = useViewModel<ReturnType<typeof createSignUp>>();
  const { label, inputProps } = useField(account, 'business');
  return (
    <>
      <label>
        <input {...inputProps} /> {label}
      </label>
      <Input field={account.fields.company} />
    </>
  );
}

export function SignUp() {
  const account = useViewModel(createSignUp);
  const savedUser = useObserved(() => (account.dirty || account.issues.some(isError) ? '' : account.saved.user));
  return (
    <ViewModelProvider model={account}>
      <form
        className="plain-form"
        onSubmit={(event) => {
          event.preventDefault();
          void account.save();
        }}
        onReset={(event) => {
          event.preventDefault();
          account.reset();
        }}
      >
        <Input field={account.fields.user} />
        <Input field={account.fields.password} />
        <Input field={account.fields.again} />
        <AccountKind />
        <div className="plain-form-row">
          <button type="submit">Create account</button>
          <button type="reset">Reset</button>
        </div>
        <p role="status">{savedUser ? `Welcome, ${savedUser}.` : 'The names ada and admin are taken.'}</p>
      </form>
    </ViewModelProvider>
  );
}
