import { createViewModel, field } from '@rolltop/core';
import { rules } from '@rolltop/validation';
import { Profiler } from 'react';
import { renderToString } from 'react-dom/server';
import { expect, test } from 'vitest';
import { render, screen, userEvent } from '#test/browser.js';
import { SettingsProvider, useField, useViewModel, ViewModelProvider } from '../../index.js';

function Input({ name }) {
  const { label, issues, choices, inputProps, labelProps, issuesProps } = useField(useViewModel(), name);
  const options = choices.map(({ value, label }) => (
    <option key={value} value={value}>
      {label}
    </option>
  ));
  return (
    <div>
      <label {...labelProps}>{label}</label>
      {options.length > 0 ? (
        <select {...inputProps}>
          <option value="" />
          {options}
        </select>
      ) : (
        <input {...inputProps} />
      )}
      <p {...issuesProps}>{issues.map((issue) => issue.message).join(' ')}</p>
    </div>
  );
}

function Inputs({ model, names = Object.keys(model.fields) }) {
  return (
    <ViewModelProvider model={model}>
      {names.map((name) => (
        <Input key={name} name={name} />
      ))}
    </ViewModelProvider>
  );
}

test('shows no error until the field is left, and drops it as soon as it is fixed', async () => {
  render(<Inputs model={createViewModel({ name: field.text({ rules: 'required' }), city: field.text() })} />);
  const name = screen.getByRole('textbox', { name: 'Name' });
  await userEvent.click(name);
  expect(name).not.toHaveAttribute('aria-invalid');
  await userEvent.tab();
  await expect.element(name).toHaveAccessibleDescription('Name is required.');
  expect(name).toHaveAttribute('aria-invalid', 'true');
  await userEvent.type(name, 'A');
  await expect.element(name).not.toHaveAttribute('aria-invalid');
});

test('keeps the caret when typing in the middle', async () => {
  const model = createViewModel({ total: field.decimal({ initial: 14 }) });
  render(<Inputs model={model} />);
  await userEvent.click(screen.getByRole('textbox'));
  await userEvent.keyboard('{End}{ArrowLeft}23');
  expect([screen.getByRole('textbox').value, model.get('total')]).toEqual(['1234', 1234]);
});

test('checkboxes and selects give typed values, and a read-only one gives none', async () => {
  const model = createViewModel({
    gift: field.boolean(),
    paid: field.boolean({ readOnly: true }),
    floor: field.choice({ choices: [1, 2] }),
    days: field.choices({ choices: ['Mon', 'Tue'] }),
  });
  render(<Inputs model={model} />);
  for (const box of screen.getAllByRole('checkbox')) await userEvent.click(box);
  await userEvent.selectOptions(screen.getByRole('combobox'), '2');
  await userEvent.selectOptions(screen.getByRole('listbox'), ['Mon', 'Tue']);
  expect(model.values).toEqual({ gift: true, paid: false, floor: 2, days: ['Mon', 'Tue'] });
});

test('choices can be radio buttons or checkboxes, which a plain form submits', async () => {
  const model = createViewModel({
    size: field.choice({ choices: [1, 2] }),
    extras: field.choices({ choices: ['a', 'b'] }),
  });
  function Choices({ of }) {
    const { choices, getChoiceProps } = useField(of);
    return choices.map(({ value, label }) => <input key={value} aria-label={label} {...getChoiceProps(value)} />);
  }
  render(
    <form aria-label="Order">
      <Choices of={model.fields.size} />
      <Choices of={model.fields.extras} />
    </form>,
  );
  for (const label of ['2', 'b', 'a']) await userEvent.click(screen.getByLabelText(label));
  expect(model.values).toEqual({ size: 2, extras: ['a', 'b'] });
  expect([...new FormData(screen.getByRole('form'))].join(' ')).toBe('size,2 extras,a extras,b');
});

test('a path follows its place in a list, and a loaded record', async () => {
  const model = createViewModel({ tags: field.list(field.text(), { initial: ['a', 'b'] }) });
  render(<Inputs model={model} names={['tags.0']} />);
  model.fields.tags.move(1, 0);
  await expect.element(screen.getByRole('textbox')).toHaveValue('b');
  model.load({ tags: ['c'] });
  await expect.element(screen.getByRole('textbox')).toHaveValue('c');
});

test("follows the provider's language with no edit lost", async () => {
  const model = createViewModel({ price: field.decimal({ label: 'price', rules: 'max:1' }) }, { mode: 'immediate' });
  const page = (locale, price) => (
    <SettingsProvider locale={locale} messages={{ price }}>
      <Inputs model={model} />
    </SettingsProvider>
  );
  const { rerender } = render(page('en-US', 'Price'));
  await userEvent.type(screen.getByRole('textbox', { name: 'Price' }), '2.5');
  rerender(page('es-ES', 'Precio'));
  const price = screen.getByRole('textbox', { name: 'Precio' });
  expect(price).toHaveValue('2,5');
  expect(price).toHaveAccessibleDescription('Precio debe ser 1 o menos.');
});

test("renders on a server in the provider's language", () => {
  function Page() {
    return <Inputs model={useViewModel(() => createViewModel({ price: field.decimal({ initial: 2.5 }) }))} />;
  }
  expect(
    renderToString(
      <SettingsProvider locale="de">
        <Page />
      </SettingsProvider>,
    ),
  ).toContain('value="2,5"');
});

test('unmounting aborts an async rule', async () => {
  const signals = [];
  const slow = rules.custom(async (_, { signal }) => new Promise(() => signals.push(signal)));
  const { unmount } = render(<Inputs model={createViewModel({ name: field.text({ rules: slow, debounce: 0 }) })} />);
  await userEvent.type(screen.getByRole('textbox'), 'a');
  await expect.poll(() => signals.map((signal) => signal.aborted)).toEqual([false]);
  unmount();
  expect(signals[0].aborted).toBe(true);
});

test('a keystroke in a form of 1,000 fields renders that field alone', async () => {
  const names = Array.from({ length: 1000 }, (_, index) => `f${index}`);
  const fields = Object.fromEntries(names.map((name) => [name, field.text({ rules: 'required|min:2' })]));
  const rendered = [];
  function Page() {
    const model = useViewModel(() => createViewModel(fields, { mode: 'immediate' }));
    return (
      <ViewModelProvider model={model}>
        {names.map((name) => (
          <Profiler key={name} id={name} onRender={() => rendered.push(name)}>
            <Input name={name} />
          </Profiler>
        ))}
      </ViewModelProvider>
    );
  }
  const { container } = render(<Page />);
  expect(rendered).toHaveLength(1000);
  container.querySelector('[name=f500]').focus();
  rendered.length = 0;
  await userEvent.keyboard('ab');
  expect(rendered).toEqual(['f500', 'f500']);
});

test('says what is missing when there is no provider', () => {
  expect(() => renderToString(<Input name="a" />)).toThrow(/needs a <ViewModelProvider>/);
});
