import { Profiler } from 'react';
import { renderToString } from 'react-dom/server';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Dialog, Field, Form, FormSection, RolltopProvider, typedField } from 'rolltop';
import { createViewModel, field } from 'rolltop/core';
import { rules, toErrorReply } from 'rolltop/validation';
import { announced } from '#test/announced.js';
import { frames, render, screen, takeLogged, userEvent, within } from '#test/browser.js';
import { conformance } from '#test/conformance.js';

const createPerson = (options) =>
  createViewModel(
    { name: field.text({ rules: 'required' }), age: field.integer({ initial: 30, rules: 'min:18' }) },
    options,
  );
const input = (name) => screen.getByLabelText(name, { selector: 'input, textarea' });
const button = (name) => screen.getByRole('button', { name });
const links = () => screen.queryAllByRole('link').map((link) => link.textContent);
const rectOf = (name) => document.querySelector(`[data-field="${name}"]`).getBoundingClientRect();

const shared = createPerson();
conformance('Form', (props) => <Form model={shared} title="Person" {...props} />);
conformance('FormSection', (props) => <FormSection title="More" collapsible {...props} />, [
  {
    name: 'open',
    values: [true, false],
    change: () => userEvent.click(button('More')),
    read: () => button('More').ariaExpanded === 'true',
  },
]);

test('Enter saves the typed values once, however often it is pressed meanwhile', async () => {
  const { promise, resolve } = Promise.withResolvers();
  const onSave = vi.fn(() => promise);
  render(<Form model={createPerson()} title="Person" onSave={onSave} />);
  await userEvent.keyboard('{Tab}Ada{Enter}{Enter}{Enter}');
  expect(button('Save')).toHaveAttribute('aria-busy', 'true');
  resolve();
  await screen.findByText('Saved');
  expect(onSave.mock.calls).toEqual([[{ name: 'Ada', age: 30 }]]);
  await userEvent.keyboard('m');
  expect(within(screen.getByRole('form', { name: 'Person' })).queryByText('Saved')).toBeNull();
});

test('a new form shows no errors; a refused save focuses the first, and the summary links to each', async () => {
  const onSave = vi.fn();
  render(<Form model={createPerson()} onSave={onSave} fields={{ name: { tooltip: 'As in the passport' } }} />);
  expect(document.querySelector('[aria-invalid]')).toBeNull();
  await userEvent.fill(input('Age'), '12x');
  await userEvent.click(button('Save'), { delay: 50 });
  await expect.element(input('Name')).toHaveFocus();
  expect(screen.getByText('2 errors to correct')).toBeVisible();
  await userEvent.click(screen.getAllByRole('link')[1]);
  expect(input('Age')).toHaveFocus();
  expect(input('Age')).toHaveValue('12x');
  await userEvent.fill(input('Age'), '40');
  expect(links()).toEqual([expect.stringContaining('Name')]);
  expect(onSave).not.toHaveBeenCalled();
});

test('a record that is loaded during a save is not called saved', async () => {
  const { promise, resolve } = Promise.withResolvers();
  const model = createPerson({ values: { name: 'Ada' } });
  render(<Form model={model} onSave={() => promise} />);
  await userEvent.click(button('Save'));
  model.load({ name: 'Grace' });
  resolve();
  await expect.poll(() => button('Save').ariaBusy).toBeNull();
  await frames();
  expect(screen.queryByText('Saved')).toBeNull();
});

test('fills a dialog, and saves there without closing it', async () => {
  render(
    <Dialog title="Person" defaultOpen>
      <Form model={createPerson()} />
    </Dialog>,
  );
  expect(rectOf('name').width).toBeGreaterThan(250);
  await userEvent.type(input('Name'), 'Ada{Enter}');
  expect(await screen.findByText('Saved')).toBeVisible();
});

test('Reset returns to the saved values and clears the errors', async () => {
  render(<Form model={createPerson({ values: { name: 'Ada' } })} />);
  await userEvent.clear(input('Name'));
  await userEvent.keyboard('{Enter}{Tab}x');
  await userEvent.click(button('Reset'));
  expect([input('Name').value, input('Age').value, links()]).toEqual(['Ada', '30', []]);
  expect(document.querySelector('[aria-invalid]')).toBeNull();
});

test('an error that appears on leaving a field does not move the next control from under the click', async () => {
  const model = createViewModel({ name: field.text({ rules: 'required' }), agreed: field.boolean() });
  render(<Form model={model} />);
  await userEvent.click(input('Name'));
  await userEvent.click(input('Agreed'), { delay: 100 });
  expect(input('Name')).toBeInvalid();
  expect(model.get('agreed')).toBe(true);
});

test('a failed save shows why and keeps the edits, and issues from the server land on their fields', async () => {
  const taken = { code: 'taken', severity: 'error', message: 'That name is taken.', path: ['name'], params: {} };
  const onSave = vi.fn().mockRejectedValueOnce(new Error('The line is <b>down</b>.'));
  onSave.mockResolvedValueOnce(Response.json(toErrorReply([taken]), { status: 422 }));
  render(<Form model={createPerson()} onSave={onSave} />);
  await userEvent.keyboard('{Tab}Ada{Tab}{Enter}');
  expect(await screen.findByRole('alert')).toHaveTextContent('The changes were not saved. The line is <b>down</b>.');
  expect(input('Name')).toHaveValue('Ada');
  await userEvent.keyboard('{Enter}');
  await expect.element(input('Name')).toHaveFocus();
  expect(input('Name')).toHaveAccessibleDescription(/That name is taken/);
  expect(screen.queryByRole('alert')).toBeNull();
});

test('errors, warnings and notes show together, announced, and only errors block', async () => {
  const advice = [
    rules.minLength(5, { severity: 'warning', message: 'Short.' }),
    rules.onlyNumbers({ severity: 'info', message: 'Has letters.' }),
  ];
  const onSave = vi.fn();
  render(<Form model={createViewModel({ code: field.text({ rules: advice }) })} onSave={onSave} />);
  await userEvent.keyboard('{Tab}ab{Tab}');
  expect(screen.getByText('Short.').closest('[aria-live]')).toHaveTextContent('Warning: Short.Note: Has letters.');
  await userEvent.keyboard('{Enter}');
  await expect.poll(() => onSave).toHaveBeenCalledOnce();
});

test('Save can be unavailable until the form is valid, and then takes focus and lists the reasons', async () => {
  const onSave = vi.fn();
  const model = createPerson();
  render(<Form model={model} onSave={onSave} saveOnlyWhenValid />);
  await userEvent.keyboard('{Tab}{Tab}{Tab}');
  expect(button('Save')).toHaveFocus();
  expect(button('Save')).toHaveAttribute('aria-disabled', 'true');
  expect(await screen.findByRole('tooltip')).toHaveTextContent(model.allIssues[0].message);
  await userEvent.keyboard('{Enter}');
  expect(onSave).not.toHaveBeenCalled();
  await userEvent.keyboard('Ada');
  expect(button('Save')).not.toHaveAttribute('aria-disabled');
});

test('a closed section opens for an error, can be closed over it, and opens again for its link', async () => {
  render(
    <Form model={createPerson()}>
      <Field name="age" />
      <p>Anything can stand here.</p>
      <FormSection title="Identity" collapsible defaultOpen={false}>
        <Field name="name" />
      </FormSection>
    </Form>,
  );
  expect(input('Name')).not.toBeVisible();
  await userEvent.keyboard('{Tab}{Enter}');
  await expect.element(input('Name')).toHaveFocus();
  await userEvent.click(button('Identity'));
  expect(button('Identity Has errors')).toHaveAttribute('aria-expanded', 'false');
  await userEvent.click(screen.getByRole('link'));
  expect(input('Name')).toHaveFocus();
});

test('spans share a line, fold in a narrow container, and a long label wraps beside its control', async () => {
  const label = 'Donaudampfschifffahrtsgesellschaftskapitänsname in full';
  const style = { width: 700, '--rolltop-field-label-width': '80px' };
  render(
    <Form
      model={createPerson()}
      labelPlacement="beside"
      style={style}
      fields={{ name: { span: 8, label }, age: { span: 4 } }}
    />,
  );
  expect(rectOf('age').top).toBe(rectOf('name').top);
  expect(rectOf('name').width / rectOf('age').width).toBeCloseTo(2, 0);
  expect(screen.getByText(label).getBoundingClientRect().right).toBeLessThanOrEqual(
    input(label).getBoundingClientRect().left,
  );
  document.querySelector('form').style.width = '320px';
  expect([rectOf('age').left, rectOf('age').width]).toEqual([rectOf('name').left, 320]);
});

test("a field's options reach its frame and its control", async () => {
  const options = {
    id: 'who',
    className: 'own',
    placeholder: 'Full name',
    tooltip: 'As in the passport',
    labelDescription: <i>Legal</i>,
    description: 'No titles',
  };
  render(<Form model={createPerson()} fields={{ name: options, age: { disabled: true } }} />);
  expect(input('Name')).toMatchObject({ id: 'who', placeholder: 'Full name', required: true });
  expect(input('Name')).toHaveAccessibleDescription('Legal No titles');
  expect(document.querySelector('.own')).toContainElement(input('Name'));
  expect(input('Age')).toBeDisabled();
  await userEvent.click(button('About Name'));
  expect(await screen.findByRole('tooltip')).toHaveTextContent('As in the passport');
});

test('fields show, hide and lock as the view model says', async () => {
  const model = createPerson({
    hiddenWhen: { name: ({ age }) => age > 60 },
    readOnlyWhen: { age: ({ name }) => name === 'Ada' },
  });
  render(<Form model={model} />);
  await userEvent.fill(input('Age'), '70');
  expect(screen.queryByLabelText('Name')).toBeNull();
  model.set('name', 'Ada');
  await expect.poll(() => input('Age').readOnly).toBe(true);
});

test("an app's control takes a field's or a kind's place, inside the form's frame", async () => {
  const Plain = ({ field, text, controlProps }) => (
    <textarea {...controlProps} value={text} onChange={(event) => field.setText(event.target.value)} />
  );
  render(
    <Form model={createPerson()} controls={{ text: Plain, integer: Plain }} fields={{ age: { control: 'slider' } }} />,
  );
  expect(screen.getByRole('slider', { name: 'Age' })).toBeInTheDocument();
  await userEvent.click(button('Save'));
  expect(document.activeElement.tagName).toBe('TEXTAREA');
  expect(input('Name')).toHaveAccessibleDescription(/^Error: /);
});

test('every kind of control shows its error and takes focus for it', async () => {
  const refuse = { rules: rules.custom(() => false, 'Not this.') };
  const choice = { ...refuse, choices: [true, false] };
  const kinds = {
    text: ['text', 'textarea', 'password'],
    integer: ['number', 'slider'],
    boolean: ['checkbox', 'switch'],
    date: ['date'],
    choice: ['select', 'combobox', 'radios'],
    choices: ['checkboxes', 'list'],
  };
  for (const [kind, controls] of Object.entries(kinds)) {
    for (const control of controls) {
      const model = createViewModel({ it: field[kind](kind.startsWith('choice') ? choice : refuse) });
      const { unmount } = render(<Form model={model} fields={{ it: { control, tooltip: 'Help' } }} />);
      const cell = document.querySelector('[data-field]');
      await userEvent.click(button('Save'));
      await expect.poll(() => cell.contains(document.activeElement), { message: control }).toBe(true);
      expect(button('About It'), control).not.toHaveFocus();
      expect(cell.querySelector('[aria-describedby]'), control).toHaveAccessibleDescription(/Not this/);
      unmount();
    }
  }
});

test('a disabled or read-only form has no buttons, and a choice of booleans keeps its type', async () => {
  const model = createViewModel({
    paid: field.choice({ choices: [true, false] }),
    ports: field.list(field.text(), { initial: ['Cork'] }),
  });
  const { rerender } = render(<Form model={model} controls={{ choice: 'radios' }} />);
  await userEvent.click(input('false'));
  expect(model.get('paid')).toBe(false);
  for (const state of ['disabled', 'readOnly']) {
    rerender(<Form model={model} controls={{ choice: 'radios' }} {...{ [state]: true }} />);
    expect([screen.queryByRole('button'), screen.getByRole('textbox')[state]]).toEqual([null, true]);
  }
});

test('rows are added, moved and removed with their errors, and focus stays at the work', async () => {
  const model = createViewModel({
    ports: field.list(field.text({ rules: 'min:4' }), { initial: ['Ayr', 'Cork', 'Kos'] }),
  });
  render(<Form model={model} />);
  const shown = () => screen.getAllByRole('textbox').map((each) => `${each.value}${each.ariaInvalid ? '!' : ''}`);
  await userEvent.click(button('Save'));
  await userEvent.click(button('Move row 1 down'));
  expect(button('Move row 2 down')).toHaveFocus();
  expect(shown()).toEqual(['Cork', 'Ayr!', 'Kos!']);
  await userEvent.click(button('Remove row 2'));
  expect(shown()).toEqual(['Cork', 'Kos!']);
  expect(document.activeElement).toHaveValue('Kos');
  await userEvent.click(button('Add a row to Ports'));
  await userEvent.keyboard('Oban');
  expect(model.get('ports')).toEqual(['Cork', 'Kos', 'Oban']);
  for (const row of [3, 2, 1]) await userEvent.click(button(`Remove row ${row}`));
  expect(button('Add a row to Ports')).toHaveFocus();
});

test("follows a view model's own language, and shows a missing key as it is", () => {
  const model = createViewModel(
    { sum: field.decimal({ label: 'no.such.key', initial: 12345.5 }) },
    { locale: 'es', messages: { heading: 'Suma' } },
  );
  render(
    <RolltopProvider locale="en">
      <Form model={model} title="heading" />
    </RolltopProvider>,
  );
  expect(screen.getByRole('form', { name: 'Suma' })).toContainElement(button('Guardar'));
  expect(input('no.such.key')).toHaveValue('12.345,5');
});

test('asks before the page is left, only while there are unsaved edits', async () => {
  const asks = () => !window.dispatchEvent(new Event('beforeunload', { cancelable: true }));
  const { unmount } = render(<Form model={createPerson()} warnOnLeave />);
  expect(asks()).toBe(false);
  await userEvent.fill(input('Name'), 'Ada');
  expect(asks()).toBe(true);
  unmount();
  expect(asks()).toBe(false);
});

test('a keystroke renders one field', async () => {
  const names = Array.from({ length: 50 }, (_, at) => `f${at}`);
  const model = createViewModel(
    Object.fromEntries(names.map((name) => [name, field.text({ rules: 'required|min:3' })])),
    { mode: 'immediate' },
  );
  const rendered = new Set();
  render(
    <Form model={model}>
      {names.map((name) => (
        <Profiler key={name} id={name} onRender={(id) => rendered.add(id)}>
          <Field name={name} />
        </Profiler>
      ))}
    </Form>,
  );
  await frames();
  rendered.clear();
  await userEvent.type(input('F7'), 'abcd');
  expect([...rendered]).toEqual(['f7']);
});

test('cannot be submitted into a URL before it is hydrated', () => {
  const form = new DOMParser().parseFromString(renderToString(<Form model={createPerson()} />), 'text/html').forms[0];
  expect([form.method, form.querySelector('[type=submit]').disabled]).toEqual(['post', true]);
});

test('mistakes name the mend', () => {
  expect(() =>
    render(
      <Form model={createPerson()}>
        <Field name="nmae" />
      </Form>,
    ),
  ).toThrow('Did you mean "name"?');
  expect(() => render(<Form model={createPerson()} fields={{ name: { control: 'slider' } }} />)).toThrow(
    'Use text, textarea',
  );
  expect(() => render(<Form model={createPerson()} fields={{ name: { span: 13 } }} />)).toThrow('from 1 to 12');
  expect(() => render(<Field name="name" />)).toThrow('inside a Form');
  takeLogged();
});

test('stays within its parent when it is given padding', () => {
  render(
    <div style={{ width: 300 }}>
      <Form model={createPerson()} aria-label="Person" style={{ padding: 16 }} />
    </div>,
  );
  expect(screen.getByRole('form').offsetWidth).toBe(300);
});

test('a field that is named by its path keeps its group’s lock', () => {
  const model = createViewModel({ address: field.group({ city: field.text({ label: 'City' }) }) });
  render(
    <Form model={model} fields={{ address: { readOnly: true } }}>
      <Field name="address.city" />
    </Form>,
  );
  expect(screen.getByRole('textbox', { name: 'City' })).toHaveAttribute('readonly');
});

test('a field cannot lift the lock of a group on its path', () => {
  const model = createViewModel({ address: field.group({ street: field.text(), city: field.text() }) });
  render(
    <Form model={model} fields={{ address: { readOnly: true, fields: { city: { disabled: true } } } }}>
      <Field name="address.street" readOnly={false} />
      <Field name="address.city" disabled={false} />
    </Form>,
  );
  expect(input('Street')).toHaveAttribute('readonly');
  expect(input('City')).toBeEnabled();
});

test('a row that is named by its path keeps its list’s lock', () => {
  const model = createViewModel({ ports: field.list(field.text(), { initial: ['Cork'] }) });
  render(
    <Form model={model} fields={{ ports: { disabled: true } }}>
      <Field name="ports.0" />
    </Form>,
  );
  expect(screen.getByRole('textbox')).toBeDisabled();
});

test('a prop that is undefined leaves what the form says of the field', () => {
  render(
    <Form model={createPerson()} fields={{ age: { placeholder: 'In years', disabled: true } }}>
      <Field name="age" placeholder={undefined} disabled={undefined} />
    </Form>,
  );
  expect(screen.getByPlaceholderText('In years')).toBeDisabled();
});

test('a list of choices says that it is disabled', () => {
  const model = createViewModel({ decks: field.choices({ choices: ['Upper', 'Lower'] }) });
  render(<Form model={model} controls={{ choices: 'list' }} disabled />);
  expect(screen.getByRole('listbox')).toHaveAttribute('aria-disabled', 'true');
});

test('a list inside a row is set in, so that the two buttons that add rows can be told apart', () => {
  const order = field.group({ lines: field.list(field.text()) });
  render(<Form model={createViewModel({ orders: field.list(order, { initial: [{ lines: [] }] }) })} />);
  const start = (list) => button(`Add a row to ${list}`).getBoundingClientRect().left;
  expect(start('Lines')).toBeGreaterThan(start('Orders'));
});

test('removing the first row twice is announced twice', async () => {
  const model = createViewModel({ ports: field.list(field.text(), { initial: ['Ayr', 'Cork', 'Kos'] }) });
  render(<Form model={model} />);
  const said = [];
  const observer = new MutationObserver((changes) => {
    for (const { target, addedNodes } of changes) {
      if (target.matches('[aria-live], [role=status]')) said.push(...[...addedNodes].map((node) => node.textContent));
    }
  });
  observer.observe(document.body, { childList: true, subtree: true });
  onTestFinished(() => observer.disconnect());
  for (const times of [1, 2]) {
    await userEvent.click(button('Remove row 1'));
    await expect.poll(() => said).toHaveLength(times);
  }
  expect(said).toEqual([announced(), announced()]);
});

test('a custom field with no converter is saved through a control of the app, and needs one', async () => {
  const model = createViewModel({ spot: field.custom({ rules: 'required' }) });
  const onSave = vi.fn();
  const SpotField = typedField();
  const Picker = ({ field, controlProps }) => (
    <button type="button" {...controlProps} onClick={() => field.setValue({ latitude: 60 })} />
  );
  render(
    <Form model={model} onSave={onSave}>
      <SpotField name="spot" control={Picker} />
    </Form>,
  );
  await userEvent.click(button('Save'));
  await expect.poll(links).toEqual(['Spot is required.']);
  await userEvent.click(button(/^Spot/));
  await userEvent.click(button('Save'));
  await expect.poll(() => onSave.mock.calls[0]?.[0]).toEqual({ spot: { latitude: 60 } });

  expect(() => render(<Form model={model} />)).toThrow('the custom field "spot" has no text to edit');
  takeLogged();
});

test('the rows of a list share the first row’s labels, until the form is too narrow for a row to fit a line', () => {
  const model = createViewModel({ lines: field.list(field.group({ item: field.text() }), { initial: [{}, {}] }) });
  const isClipped = (heading) => getComputedStyle(heading).clipPath !== 'none';
  const clipped = () => [...document.querySelectorAll('.rolltop-form-row .rolltop-field-heading')].map(isClipped);
  const { rerender } = render(<Form model={model} style={{ width: 600 }} />);
  expect(clipped()).toEqual([false, true]);
  rerender(<Form model={model} style={{ width: 400 }} />);
  expect(clipped()).toEqual([false, false]);
});
