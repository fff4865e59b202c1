import { createPortal } from 'react-dom';
import { expect, onTestFinished, test, vi } from 'vitest';
import { cdp } from 'vitest/browser';
import { ComboBox, Dialog } from 'rolltop';
import { frames, render, screen, userEvent, within } from '#test/browser.js';
import { conformance } from '#test/conformance.js';
import { touch } from '#test/touch.js';

const ports = ['Aarhus', 'Ålesund', 'Bergen', 'Gdańsk', 'Le Havre'].map((name, id) => ({ id, name }));
const input = () => screen.getByRole('combobox');
const option = (name) => screen.getByRole('option', { name });
const listed = () => screen.queryAllByRole('option').map((each) => each.textContent);
const active = () => document.getElementById(input().getAttribute('aria-activedescendant'));
const isOpen = () => screen.queryByRole('listbox') !== null;
const Ports = (props) => (
  <ComboBox label="Port" items={ports} getKey={(p) => p.id} getLabel={(p) => p.name} {...props} />
);

async function type(keys) {
  await userEvent.click(input());
  await userEvent.keyboard(keys);
}

function renderPorts(props) {
  const values = [];
  return { values, ...render(<Ports onValueChange={(value) => values.push(value)} {...props} />) };
}

conformance('ComboBox', Ports, [
  {
    name: 'value',
    values: [0, 2],
    change: () => type('berg{Enter}'),
    read: () => ports.findIndex((p) => p.name === input().value),
  },
  { name: 'open', values: [false, true], change: () => userEvent.click(input()), read: isOpen },
]);

test('filters without case or accents, best match first, and Enter gives its key', async () => {
  const { values } = renderPorts();
  await type('LE');
  expect(listed()).toEqual(['Le Havre', 'Ålesund']);
  expect(screen.getByRole('status')).toHaveTextContent('2 items');
  await userEvent.fill(input(), 'gdansk');
  await userEvent.keyboard('{Enter}');
  expect(values).toEqual([3]);
  expect(input()).toHaveValue('Gdańsk');
  expect(isOpen()).toBe(false);
});

test('a filter of the app’s own decides what matches', async () => {
  renderPorts({ filter: (port, text) => port.name.endsWith(text) });
  await type('n');
  expect(listed()).toEqual(['Bergen']);
});

test('opens on all items at the chosen one, and arrows skip disabled ones', async () => {
  const { values } = renderPorts({ defaultValue: 1, isDisabled: (port) => port.id === 2 });
  await userEvent.keyboard('{Tab}{ArrowDown}');
  expect(listed()).toHaveLength(5);
  expect(active()).toBe(option('Ålesund'));
  await userEvent.keyboard('{ArrowDown}{Tab}');
  expect(values).toEqual([3]);
});

test('a finger opens it and chooses', async () => {
  const { values } = renderPorts();
  await touch.tap(screen.getByRole('button', { name: 'Show the list' }));
  await expect.poll(listed).toHaveLength(5);
  await frames();
  await touch.tap(option('Bergen'));
  await expect.poll(() => values).toEqual([2]);
  expect(input()).toHaveFocus();
});

test('text that matches nothing stays, with an error on leaving, until Escape drops it', async () => {
  const { values } = renderPorts({ defaultValue: 2 });
  await type('xyz{Enter}');
  expect(input()).toHaveValue('xyz');
  expect(screen.getByRole('status')).toHaveTextContent('No matches');
  await userEvent.tab();
  await expect.element(input()).toHaveAccessibleDescription(/Choose an item from the list/);
  expect(input()).toHaveValue('xyz');
  input().focus();
  await userEvent.keyboard('{Escape}');
  expect(input()).toHaveValue('Bergen');
  expect(input()).toBeValid();
  expect(values).toEqual([]);
});

test('clears to null by its button, or by deleting the text', async () => {
  const { values } = renderPorts({ defaultValue: 2 });
  await userEvent.click(screen.getByRole('button', { name: 'Clear' }));
  await type('aar{Enter}');
  await type('{Backspace}{Enter}');
  expect(values).toEqual([null, 0, null]);
});

test('when editable, it gives typed text once, and the key for a whole label', async () => {
  const { values } = renderPorts({ editable: true });
  await type('Berg{Enter}');
  await userEvent.keyboard('en');
  await userEvent.click(document.documentElement, { position: { x: 500, y: 400 }, force: true });
  expect(values).toEqual(['Berg', 2]);
});

test('typing in the middle keeps the caret', async () => {
  renderPorts({ editable: true, value: 'Oso' });
  await type('{End}{ArrowLeft}ll');
  expect([input().value, input().selectionStart]).toEqual(['Osllo', 4]);
});

test('Enter and Escape during a composition neither choose nor close', async () => {
  const { values } = renderPorts();
  await userEvent.click(input());
  await cdp().send('Input.imeSetComposition', { text: 'b', selectionStart: 1, selectionEnd: 1 });
  for (const key of ['Enter', 'Escape']) {
    await cdp().send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key, windowsVirtualKeyCode: 229 });
  }
  expect(listed()).toEqual(['Bergen']);
  expect(values).toEqual([]);
});

test('in a dialog, Escape closes the list, then drops the text, then closes the dialog', async () => {
  render(
    <Dialog title="Route" defaultOpen>
      <Ports editable />
    </Dialog>,
  );
  await type('be{Escape}');
  expect([isOpen(), input().value]).toEqual([false, 'be']);
  await userEvent.keyboard('{Escape}');
  expect(input()).toHaveValue('');
  await userEvent.keyboard('{Escape}');
  expect(screen.queryByRole('dialog')).toBeNull();
});

test('works in a shadow root', async () => {
  const host = document.body.appendChild(document.createElement('div'));
  onTestFinished(() => host.remove());
  const inner = host.attachShadow({ mode: 'open' }).appendChild(document.createElement('div'));
  render(createPortal(<Ports />, inner));
  const control = within(inner).getByRole('combobox');
  control.focus();
  await userEvent.keyboard('gd{Enter}');
  expect(control).toHaveValue('Gdańsk');
});

test('a value waits for its item, and takes a new label, with no change event', async () => {
  const onValueChange = vi.fn();
  const { rerender } = render(<Ports items={[]} defaultValue={2} defaultOpen onValueChange={onValueChange} />);
  rerender(<Ports onValueChange={onValueChange} />);
  expect(input()).toHaveValue('Bergen');
  await expect.poll(() => option('Bergen').ariaSelected).toBe('true');
  rerender(<Ports getLabel={(port) => `Port of ${port.name}`} onValueChange={onValueChange} />);
  expect(input()).toHaveValue('Port of Bergen');
  expect(option('Port of Aarhus')).toBeVisible();
  expect(onValueChange).not.toHaveBeenCalled();
});

test('draws items and the value apart, and typing replaces a drawn value', async () => {
  renderPorts({ renderItem: ({ label }) => <i>To {label}</i>, renderValue: ({ label }) => <b>At {label}</b> });
  await type('berg');
  await userEvent.click(option('To Bergen'));
  expect(screen.getByText('At Bergen')).toBeVisible();
  await userEvent.keyboard('g');
  expect(input()).toHaveValue('g');
  expect(screen.queryByText('At Bergen')).toBeNull();
});

test('does not open while read-only', async () => {
  renderPorts({ defaultValue: 2, readOnly: true });
  await type('{ArrowDown}x');
  expect([isOpen(), input().value]).toEqual([false, 'Bergen']);
});

test('in a form, Enter chooses before it submits, and a reset drops the choice and the text', async () => {
  const sent = [];
  function onSubmit(event) {
    event.preventDefault();
    sent.push(new FormData(event.currentTarget).get('port'));
  }
  render(
    <form onSubmit={onSubmit}>
      <Ports name="port" defaultValue={0} />
    </form>,
  );
  await type('berg{Enter}{Enter}x');
  input().form.reset();
  await expect.poll(() => input().value).toBe('Aarhus');
  await userEvent.keyboard('{Enter}');
  expect(sent).toEqual(['2', '0']);
});

test('autofill chooses the item of that label without opening', async () => {
  const { values } = renderPorts({ autoComplete: 'address-level2' });
  Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value').set.call(input(), 'gdansk');
  input().dispatchEvent(new Event('input', { bubbles: true }));
  await expect.poll(() => values).toEqual([3]);
  expect(isOpen()).toBe(false);
});
