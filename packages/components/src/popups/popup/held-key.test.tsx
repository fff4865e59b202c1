import { createRef } from 'react';
import { Alert, Button, ComboBox, DatePicker, Dialog, Gallery, Menu, Popover, Select } from 'rolltop';
import { beforeEach, expect, test, vi } from 'vitest';
import { render, screen, userEvent } from '#test/browser.js';

const confirmed = vi.fn();
const ports = ['Bergen', 'Porto'];
const trigger = <Button>Open</Button>;
const confirm = <Button onClick={confirmed}>Delete</Button>;
const layers = () => document.querySelectorAll(':popover-open, :modal').length;
const hold = (key) => userEvent.keyboard(`{${key}>4/}`);
const form = (
  <form onSubmit={(event) => (event.preventDefault(), confirmed())}>
    <input aria-label="Name" />
  </form>
);

beforeEach(() => void confirmed.mockClear());

test.each([
  ['a dialog', <Dialog key="a" title="Berth" trigger={trigger} actions={confirm} />, '{Tab}'],
  ['a dialog with a form', <Dialog key="b" title="Berth" trigger={trigger} actions={form} />, '{Tab}'],
  [
    'a popover',
    <Popover key="c" trigger={trigger}>
      {confirm}
    </Popover>,
    '{Tab}',
  ],
  ['a menu', <Menu key="d" trigger={trigger} items={[{ label: 'Delete', onAction: confirmed }]} />, '{Tab}'],
  ['a select', <Select key="e" label="Port" items={ports} onValueChange={confirmed} />, '{Tab}'],
  ['a calendar', <DatePicker key="f" label="Arrival" onValueChange={confirmed} />, '{Tab}{Tab}'],
  ['a gallery', <Gallery key="g" aria-label="Ports" items={ports} onValueChange={confirmed} />, '{Tab}{Tab}'],
])('a held Enter opens %s and confirms nothing; the next press does', async (_, content, keys) => {
  render(content);
  await userEvent.keyboard(keys);
  await hold('Enter');
  expect(layers()).toBe(1);
  expect(confirmed).not.toHaveBeenCalled();
  await hold('Enter');
  expect(confirmed).toHaveBeenCalledOnce();
});

test('a held Enter answers one alert, and not the one that waits behind it', async () => {
  const api = createRef();
  render(<Alert kind="confirm" apiRef={api} onAnswer={confirmed} />);
  for (const title of ['Delete the draft?', 'Delete the original?']) void api.current.show({ title });
  await screen.findByRole('alertdialog');
  await hold('Enter');
  expect(confirmed).toHaveBeenCalledOnce();
  expect(screen.getByRole('alertdialog')).toHaveAccessibleName('Delete the original?');
});

test.each(['Enter', 'Space'])('a held %s chooses from a menu once, and does not open it again', async (key) => {
  render(<Menu trigger={trigger} items={[{ label: 'Delete', onAction: confirmed }]} />);
  await userEvent.keyboard('{Tab}{Enter}');
  await hold(key);
  expect(confirmed).toHaveBeenCalledOnce();
  expect(layers()).toBe(0);
});

test('a held Space ticks a menu item once', async () => {
  const items = [{ type: 'checkbox', label: 'Grid', checked: false, onCheckedChange: confirmed }];
  render(<Menu trigger={trigger} items={items} />);
  await userEvent.keyboard('{Tab}{Enter}');
  await hold('Space');
  expect(confirmed).toHaveBeenCalledOnce();
});

test('a held Enter chooses in a combo box, and does not go on to submit its form', async () => {
  render(
    <form onSubmit={(event) => (event.preventDefault(), confirmed())}>
      <ComboBox label="Port" items={ports} />
    </form>,
  );
  await userEvent.keyboard('{Tab}ber');
  await hold('Enter');
  expect(screen.getByRole('combobox')).toHaveValue('Bergen');
  expect(confirmed).not.toHaveBeenCalled();
});

test('a held mnemonic does not press the button that has it in the dialog', async () => {
  const actions = (
    <Button mnemonic="d" onClick={confirmed}>
      Delete
    </Button>
  );
  render(<Dialog title="Berth" trigger={<Button mnemonic="d">Delete…</Button>} actions={actions} />);
  await userEvent.keyboard('{Alt>}{d>4/}{/Alt}');
  expect(layers()).toBe(1);
  expect(confirmed).not.toHaveBeenCalled();
});

test('keys still repeat in a dialog’s text area', async () => {
  render(<Dialog title="Note" defaultOpen actions={<textarea aria-label="Text" />} />);
  await hold('Enter');
  await hold('Space');
  expect(screen.getByRole('textbox')).toHaveValue('\n\n\n\n    ');
});
