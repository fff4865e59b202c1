import { ComboBox, Form } from 'rolltop';
import { createViewModel, field } from 'rolltop/core';
import { expect, test, vi } from 'vitest';
import { render, screen, userEvent } from '#test/browser.js';

const ports = ['Aarhus', 'Bergen'];
const input = () => screen.getByRole('combobox');
const save = () => userEvent.click(screen.getByRole('button', { name: 'Save' }));

function renderForm(props) {
  const sent = [];
  function onSubmit(event) {
    event.preventDefault();
    sent.push(new FormData(event.currentTarget).get('port'));
  }
  const form = (more) => (
    <form onSubmit={onSubmit}>
      <button>Save</button>
      <ComboBox label="Port" name="port" {...props} {...more} />
      <input aria-label="Cargo" />
    </form>
  );
  const { rerender } = render(form());
  return { sent, update: (more) => rerender(form(more)) };
}

function renderLoading() {
  const requests = [];
  const loadItems = (text, { signal }) =>
    new Promise((resolve, reject) => requests.push({ text, signal, resolve, reject }));
  const requestFor = (text) => vi.waitUntil(() => requests.find((each) => each.text === text && !each.signal.aborted));
  return { requestFor, ...renderForm({ loadItems, loadDelay: 0 }) };
}

test('half a label stays with an error that blocks the save, until it is finished', async () => {
  const { sent } = renderForm({ items: ports });
  await userEvent.type(input(), 'ber');
  await save();
  await expect.element(input()).toHaveAccessibleDescription(/Choose an item/);
  expect([input().value, sent]).toEqual(['ber', []]);
  await userEvent.fill(input(), 'bergen');
  await save();
  expect(sent).toEqual(['Bergen']);
});

test.each([
  ['bergen', {}, ['Bergen']],
  ['Oslo', { editable: true }, ['Oslo']],
  ['ber', {}, []],
])('a submit from code while %j is being typed with %j sends %j', async (text, props, expected) => {
  const { sent } = renderForm({ items: ports, ...props });
  await userEvent.type(input(), text);
  input().form.requestSubmit();
  expect(sent).toEqual(expected);
});

test('Tab while loading keeps the text, blocks a save, and then takes the best match', async () => {
  const { requestFor, sent } = renderLoading();
  await userEvent.type(input(), 'ber{Tab}');
  expect(input()).toHaveValue('ber');
  await save();
  await expect.element(input()).toHaveAccessibleDescription(/still loading/);
  (await requestFor('ber')).resolve(['Bergen', 'Berwick']);
  await expect.element(input()).toHaveValue('Bergen');
  await save();
  expect(sent).toEqual(['Bergen']);
});

test.each([
  ['a whole label is chosen', 'bergen', (request) => request.resolve(['Bergen']), 'Bergen', null],
  ['half a label gets an error', 'ber', (request) => request.resolve(['Bergen']), 'ber', 'true'],
  ['a failed load gives an error', 'ber', (request) => request.reject(new Error('Offline')), 'ber', 'true'],
])('after a click elsewhere while loading, %s', async (_, text, reply, shown, invalid) => {
  const { requestFor } = renderLoading();
  await userEvent.type(input(), text);
  await userEvent.click(document.documentElement, { position: { x: 600, y: 500 }, force: true });
  reply(await requestFor(text));
  await expect.poll(() => [input().value, input().ariaInvalid, input().ariaBusy]).toEqual([shown, invalid, null]);
});

test('Tab waits for the app’s own search too, and takes nothing from its earlier results', async () => {
  const { update } = renderForm({ items: ['Aarhus'], filter: false, loading: true });
  await userEvent.type(input(), 'ber{Tab}');
  expect(input()).toHaveValue('ber');
  update({ items: ['Bergen'], loading: false });
  await expect.element(input()).toHaveValue('Bergen');
});

test('a Form does not save past half a label, and Reset drops it', async () => {
  const onSave = vi.fn();
  const model = createViewModel({ port: field.choice({ choices: ports }) });
  render(<Form model={model} onSave={onSave} controls={{ choice: 'combobox' }} />);
  await userEvent.type(input(), 'zz');
  await userEvent.click(document.documentElement, { position: { x: 600, y: 500 }, force: true });
  await save();
  await expect.element(input()).toHaveFocus();
  expect(input()).toHaveAccessibleDescription(/Choose an item/);
  expect(onSave).not.toHaveBeenCalled();
  await userEvent.click(screen.getByRole('button', { name: 'Reset' }));
  await expect.element(input()).toHaveValue('');
  expect(input()).toBeValid();
});

test('Enter while the items load picks the best match once they have come', async () => {
  const onValueChange = vi.fn();
  let arrive;
  const loading = new Promise((resolve) => (arrive = resolve));
  render(<ComboBox label="Port" loadItems={() => loading} onValueChange={onValueChange} />);
  await userEvent.type(input(), 'Ber{Enter}');
  arrive(['Bergen']);
  await expect.poll(() => onValueChange.mock.lastCall?.[0]).toBe('Bergen');
  expect([input().value, input().ariaExpanded]).toEqual(['Bergen', 'false']);
});
