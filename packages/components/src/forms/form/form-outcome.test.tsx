import { expect, test, vi } from 'vitest';
import { DatePicker, Field, Form, NumberField, RolltopProvider } from 'rolltop';
import { createViewModel, field } from 'rolltop/core';
import { rules, ValidationError } from 'rolltop/validation';
import { frames, render, screen, userEvent } from '#test/browser.js';

const input = (name) => screen.getByLabelText(name, { selector: 'input' });
const button = (name) => screen.getByRole('button', { name });
const status = () => document.querySelector('.rolltop-form-status').textContent;
const summary = () => [...document.querySelectorAll('.rolltop-issues-list bdi')].map((entry) => entry.textContent);
const createNote = () => createViewModel({ title: field.text() });

test('Reset during a save keeps what was sent, and the form says that it was saved', async () => {
  const { promise, resolve } = Promise.withResolvers();
  render(<Form model={createNote()} onSave={() => promise} />);
  await userEvent.type(input('Title'), 'Tides{Enter} and more');
  await userEvent.click(button('Reset'));
  expect(input('Title')).toHaveValue('Tides');
  resolve();
  await expect.poll(status).toBe('Saved');
  expect(input('Title')).toHaveValue('Tides');
});

test('"Saved" goes when an error comes, or another save starts', async () => {
  const model = createNote();
  render(<Form model={model} />);
  await userEvent.click(button('Save'));
  await expect.poll(status).toBe('Saved');
  model.setIssues([{ code: 'taken', severity: 'error', message: 'Taken.', path: ['title'], params: {} }]);
  await expect.poll(status).toBe('');
  await model.save(() => Promise.reject(new Error('Down.')));
  await screen.findByRole('alert');
  expect(status()).toBe('');
});

const OwnNumber = ({ field, value, controlProps }) => (
  <NumberField {...controlProps} value={value} onValueChange={(next) => field.setValue(next)} />
);
const refusals = [
  ['an unreadable number', { it: field.integer() }, <Field key="it" name="it" />, '12x'],
  ['an unreal date', { it: field.date() }, <Field key="it" name="it" />, '2/31/2030'],
  ['a number above the max of its input', { it: field.integer() }, <Field key="it" name="it" max={9} />, '12'],
  ['text in a control of the app', { it: field.integer() }, <Field key="it" name="it" control={OwnNumber} />, '12x'],
  ['text in an input with no field', {}, <DatePicker key="it" label="It" />, 'soon'],
];
const ways = { Enter: () => userEvent.keyboard('{Enter}'), 'a click': () => userEvent.click(button('Save')) };

for (const [way, save] of Object.entries(ways)) {
  test.each(refusals)(`%s is not saved by ${way}, and Reset drops it`, async (_, fields, children, text) => {
    const onSave = vi.fn();
    render(
      <Form model={createViewModel(fields)} onSave={onSave}>
        {children}
      </Form>,
    );
    await userEvent.click(button('Save'));
    await expect.poll(status).toBe('Saved');
    await userEvent.type(input('It'), text);
    expect(status()).toBe('');
    await save();
    await expect.element(input('It')).toHaveAttribute('aria-invalid', 'true');
    await expect.element(input('It')).toHaveFocus();
    expect([status(), input('It').value, onSave.mock.calls.length]).toEqual(['', text, 1]);
    await userEvent.click(button('Reset'));
    await expect.element(input('It')).toHaveValue('');
  });
}

test('a half-typed choice is not saved, and Reset drops it', async () => {
  const onSave = vi.fn();
  const model = createViewModel({ title: field.text(), port: field.choice({ choices: ['Cork', 'Oban'] }) });
  render(<Form model={model} onSave={onSave} controls={{ choice: 'combobox' }} />);
  await userEvent.type(input('Port'), 'Ob');
  await userEvent.click(input('Title'));
  for (const save of Object.values(ways)) {
    await save();
    await expect.element(input('Port')).toHaveFocus();
    expect([status(), input('Port').value, input('Port').ariaInvalid]).toEqual(['', 'Ob', 'true']);
  }
  expect(onSave).not.toHaveBeenCalled();
  await userEvent.click(button('Reset'));
  await expect.element(input('Port')).toHaveValue('');
});

test('text that is typed during a save is not called saved', async () => {
  const { promise, resolve } = Promise.withResolvers();
  const model = createViewModel({ port: field.choice({ choices: ['Cork', 'Oban'] }) });
  render(<Form model={model} onSave={() => promise} controls={{ choice: 'combobox' }} />);
  await userEvent.click(button('Save'));
  await userEvent.type(input('Port'), 'Co');
  resolve();
  await expect.poll(() => model.saving).toBe(false);
  await frames();
  expect(status()).toBe('');
});

test.each([
  [() => new Response('', { status: 500 }), ' El servidor respondió con el estado 500.'],
  [() => Promise.reject(new TypeError('Failed to fetch')), ' No se pudo conectar con el servidor.'],
  [
    () => Promise.reject(new DOMException('signal timed out', 'TimeoutError')),
    ' El servidor tardó demasiado en responder.',
  ],
  [() => new Response('<html>').json(), ' No se pudo leer la respuesta del servidor.'],
  [() => Promise.reject(new ValidationError([])), ''],
])('a failed save is wholly in Spanish (%#)', async (onSave, reason) => {
  render(
    <RolltopProvider locale="es-ES">
      <Form model={createNote()} onSave={onSave} />
    </RolltopProvider>,
  );
  await userEvent.click(button('Guardar'));
  expect((await screen.findByRole('alert')).textContent).toBe(`No se guardaron los cambios.${reason}`);
});

test('the summary names the field, group and row of each error', async () => {
  const city = field.text({ rules: 'required' });
  const model = createViewModel({
    city,
    age: field.integer({ rules: rules.required({ message: 'Agents need it.' }) }),
    billing: field.group({ city }),
    stops: field.list(field.group({ city }), { initial: [{ city: 'Cork' }, {}] }),
  });
  render(<Form model={model} />);
  await userEvent.click(button('Save'));
  const others = ['City is required.', 'Age: Agents need it.', 'Billing: City is required.'];
  await expect.poll(summary).toEqual([...others, 'Stops, row 2: City is required.']);
  await userEvent.click(button('Move row 2 up'));
  expect(summary()).toEqual([...others, 'Stops, row 1: City is required.']);
});

test('the summary links to a field only while that is drawn', async () => {
  const model = createViewModel({ title: field.text({ rules: 'required' }) });
  const form = (isDrawn) => <Form model={model}>{isDrawn && <Field name="title" />}</Form>;
  const { rerender } = render(form(false));
  await userEvent.click(button('Save'));
  await expect.poll(summary).toEqual(['Title is required.']);
  expect(screen.queryByRole('link')).toBeNull();
  rerender(form(true));
  await screen.findByRole('link');
  rerender(form(false));
  await expect.poll(() => screen.queryByRole('link')).toBeNull();
});

test('a save from code takes the choice that has been typed in full', async () => {
  const onSave = vi.fn();
  const model = createViewModel({ port: field.choice({ choices: ['Cork', 'Oban'] }) });
  let save;
  render(
    <Form
      model={model}
      onSave={onSave}
      controls={{ choice: 'combobox' }}
      actions={(form) => void (save = form.save)}
    />,
  );
  await userEvent.type(input('Port'), 'Oban');
  await save();
  expect(onSave.mock.lastCall[0]).toEqual({ port: 'Oban' });
});

test('an error far down a very long form takes focus, in view, and Tab goes on from it', async () => {
  const names = Array.from({ length: 300 }, (_, index) => `Answer ${index}`);
  const fields = names.map((label, index) => [
    `a${index}`,
    field.text({ label, rules: index === 250 ? 'required' : [] }),
  ]);
  render(<Form model={createViewModel(Object.fromEntries(fields))} labelPlacement="beside" />);
  await userEvent.type(input('Answer 0'), '{Enter}');
  await expect.poll(() => document.activeElement.name).toBe('a250');
  await frames(5);
  await expect.element(document.activeElement).toBeInViewport({ ratio: 1 });
  await userEvent.keyboard('{Tab}');
  expect(document.activeElement.name).toBe('a251');
});

test('text that is refused while a slow rule holds the save up is not saved', async () => {
  const onSave = vi.fn();
  let pass;
  const checked = new Promise((resolve) => (pass = resolve));
  const model = createViewModel({
    title: field.text({ initial: 'Rope', rules: rules.custom(async () => checked) }),
    count: field.integer(),
  });
  render(<Form model={model} onSave={onSave} fields={{ count: { max: 100 } }} />);
  await userEvent.type(input('Title'), '{Enter}{Tab}500');
  pass(true);
  await expect.poll(() => model.saving).toBe(false);
  expect([onSave.mock.calls, status(), input('Count').ariaInvalid]).toEqual([[], '', 'true']);
});
