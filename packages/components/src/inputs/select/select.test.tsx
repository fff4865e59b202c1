import { expect, test, vi } from 'vitest';
import { Dialog, RolltopProvider, Select } from 'rolltop';
import { useSettings } from 'rolltop/hooks';
import { frames, render, screen, userEvent } from '#test/browser.js';
import { conformance } from '#test/conformance.js';
import { touch } from '#test/touch.js';

const ports = ['Aarhus', 'Ålesund', 'Bergen', 'La Spezia', 'Le Havre'];
const trigger = () => screen.getByRole('combobox');
const option = (name) => screen.getByRole('option', { name });
const active = () => document.getElementById(trigger().getAttribute('aria-activedescendant'));
const isOpen = () => screen.queryByRole('listbox') !== null;
const Ports = (props) => <Select label="Port" items={ports} {...props} />;

async function press(keys) {
  trigger().focus();
  await userEvent.keyboard(keys);
}

async function pick(name) {
  await userEvent.click(trigger());
  await userEvent.click(option(name));
}

conformance('Select', (props) => <Select aria-label="Port" items={ports} {...props} />, [
  { name: 'value', values: ['Aarhus', 'Bergen'], change: () => pick('Bergen'), read: () => trigger().textContent },
  { name: 'open', values: [false, true], change: () => userEvent.click(trigger()), read: isOpen },
]);

test('a click gives the key and its item, 0 included, and focus stays on the trigger', async () => {
  const onValueChange = vi.fn();
  const items = ports.map((name, id) => ({ id, name }));
  render(<Ports items={items} getKey={({ id }) => id} getLabel={({ name }) => name} onValueChange={onValueChange} />);
  await pick('Aarhus');
  expect(onValueChange.mock.calls).toEqual([[0, { reason: 'pick', item: items[0] }]]);
  expect(trigger()).toHaveTextContent('Aarhus');
  expect(trigger()).toHaveFocus();
  expect(isOpen()).toBe(false);
});

test('a finger chooses', async () => {
  render(<Ports />);
  await touch.tap(trigger());
  await expect.poll(isOpen).toBe(true);
  await frames();
  await touch.tap(option('Bergen'));
  await expect.poll(() => trigger().textContent).toBe('Bergen');
});

test('arrows start from the value and skip disabled items, which a click cannot choose either', async () => {
  render(<Ports defaultValue="Ålesund" isDisabled={(port) => port === 'Bergen' || port === 'Le Havre'} />);
  await press('{ArrowDown}');
  expect(active()).toBe(option('Ålesund'));
  await userEvent.click(option('Bergen'), { force: true });
  await press('{ArrowDown}');
  expect(active()).toBe(option('La Spezia'));
  await press('{Home}{End} ');
  expect(trigger()).toHaveTextContent('La Spezia');
  expect(isOpen()).toBe(false);
});

test.each([
  ['al', 'Ålesund'],
  ['ll', 'Le Havre'],
  ['le h', 'Le Havre'],
])('typing "%s" goes to %s', async (keys, name) => {
  render(<Ports />);
  await press(keys);
  expect(active()).toBe(option(name));
});

test('Tab chooses only an item that was moved to', async () => {
  const onValueChange = vi.fn();
  render(<Ports onValueChange={onValueChange} />);
  await press('{Enter}{Tab}');
  expect(onValueChange).not.toHaveBeenCalled();
  await press('{Enter}{ArrowDown}{Tab}');
  expect(trigger()).toHaveTextContent('Ålesund');
  expect(trigger()).not.toHaveFocus();
});

test('opens with a value far down the list in view', async () => {
  render(<Ports items={Array.from({ length: 90 }, (_, at) => 1950 + at)} defaultValue={2020} />);
  await press('{Enter}');
  await frames();
  const { x, y, height } = option('2020').getBoundingClientRect();
  expect(option('2020')).toContainElement(document.elementFromPoint(x + 9, y + height / 2));
});

test('clears by key and by button', async () => {
  render(<Ports defaultValue="Bergen" placeholder="None" clearable />);
  await press('{Delete}');
  expect(trigger()).toHaveTextContent('None');
  await pick('Aarhus');
  await userEvent.click(screen.getByRole('button', { name: 'Clear' }));
  expect(trigger()).toHaveTextContent('None');
  expect(trigger()).toHaveFocus();
});

test('a value waits for its item, and follows the locale, with no change event', async () => {
  const onValueChange = vi.fn();
  function Countries(props) {
    const names = new Intl.DisplayNames(useSettings().locale, { type: 'region' });
    return <Ports {...props} getLabel={(code) => names.of(code)} />;
  }
  const view = (items, locale) => (
    <RolltopProvider locale={locale}>
      <Countries items={items} onValueChange={onValueChange} defaultValue="DE" defaultOpen />
    </RolltopProvider>
  );
  const { rerender } = render(view([], 'en'));
  expect(trigger()).toHaveTextContent('DE');
  expect(screen.getByRole('status')).toHaveTextContent('No items');
  rerender(view(['FR', 'DE'], 'en'));
  expect(option('Germany')).toHaveAttribute('aria-selected', 'true');
  rerender(view(['FR', 'DE'], 'es'));
  expect(trigger()).toHaveTextContent('Alemania');
  expect(option('Francia')).toBeVisible();
  expect(onValueChange).not.toHaveBeenCalled();
});

test('in a clipped box in a dialog it can be clicked, and Escape closes one layer', async () => {
  render(
    <Dialog title="Route" defaultOpen>
      <Ports style={{ overflow: 'hidden' }} />
    </Dialog>,
  );
  await pick('Le Havre');
  await press('{Enter}{Home}{Escape}');
  expect(isOpen()).toBe(false);
  expect(screen.getByRole('dialog')).toBeVisible();
  expect(trigger()).toHaveTextContent('Le Havre');
});

test('does not open or clear while read-only', async () => {
  render(<Ports defaultValue="Bergen" readOnly clearable />);
  await userEvent.click(trigger());
  await press('{Delete}{Enter}a');
  expect(isOpen()).toBe(false);
  expect(trigger()).toHaveTextContent('Bergen');
});

test('a form requires, autofills, submits and resets it', async () => {
  const { container } = render(
    <form>
      <Ports name="port" defaultValue="Bergen" required clearable />
      <button type="reset">Reset</button>
    </form>,
  );
  const form = container.querySelector('form');
  const submitted = () => new FormData(form).get('port');
  form.reset();
  expect(submitted()).toBe('Bergen');
  await press('{Delete}');
  expect(form.checkValidity()).toBe(false);
  form.elements.port.value = 'Aarhus';
  form.elements.port.dispatchEvent(new Event('change', { bubbles: true }));
  await expect.poll(() => trigger().textContent).toBe('Aarhus');
  expect(submitted()).toBe('Aarhus');
  await userEvent.click(screen.getByRole('button', { name: 'Reset' }));
  expect([trigger().textContent, submitted()]).toEqual(['Bergen', 'Bergen']);
});

test('read-only and empty, it does not block its form', () => {
  const { container } = render(
    <form>
      <Select aria-label="Currency" name="currency" items={['EUR', 'USD']} required readOnly />
    </form>,
  );
  expect(container.firstChild.checkValidity()).toBe(true);
});
