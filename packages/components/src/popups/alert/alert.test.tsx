import { createRef } from 'react';
import { expect, test } from 'vitest';
import { Alert, Button, Popover, RolltopProvider } from 'rolltop';
import { frames, render, screen, userEvent } from '#test/browser.js';
import { conformance } from '#test/conformance.js';

const press = (name) => userEvent.click(screen.getByRole('button', { name }));
const alertNamed = (name) => screen.findByRole('alertdialog', { name });

conformance(
  'Alert',
  (props) => (
    <Alert defaultOpen {...props}>
      Saved.
    </Alert>
  ),
  [{ name: 'open', values: [true, false], change: () => press('OK'), read: () => !!screen.queryByRole('alertdialog') }],
);

test('questions wait their turn, each resolves to its answer, and focus comes back', async () => {
  const api = createRef();
  render(
    <>
      <Button>Tidy</Button>
      <Alert kind="confirm" apiRef={api} />
    </>,
  );
  await press('Tidy');
  const answers = Promise.all(['Merge?', 'Archive?', 'Notify?'].map((title) => api.current.show({ title })));
  await alertNamed('Merge?');
  await userEvent.keyboard('{Enter}');
  await alertNamed('Archive?');
  await press('Cancel');
  await alertNamed('Notify?');
  await userEvent.keyboard('{Escape}');
  expect(await answers).toEqual([true, false, false]);
  expect(screen.getByRole('button', { name: 'Tidy' })).toHaveFocus();
});

test('a dangerous question starts on Cancel', () => {
  render(<Alert defaultOpen kind="confirm" danger content="This cannot be undone." />);
  expect(screen.getByRole('button', { name: 'Cancel' })).toHaveFocus();
  expect(screen.getByRole('alertdialog')).toHaveAccessibleDescription('This cannot be undone.');
});

test('the keyboard can scroll a long list of issues', async () => {
  const issues = Array.from({ length: 99 }, (_, row) => ({ severity: 'error', message: `Row ${row} has no name.` }));
  render(<Alert defaultOpen issues={issues} />);
  await frames();
  await userEvent.keyboard('{Tab}{End}');
  await expect
    .poll(() => screen.getByText('Row 98 has no name.').getBoundingClientRect().bottom)
    .toBeLessThan(innerHeight);
});

test('unmounting answers no', async () => {
  const api = createRef();
  const { unmount } = render(<Alert apiRef={api} />);
  const answer = api.current.show();
  await alertNamed('Information');
  unmount();
  expect(await answer).toBe(false);
});

test('groups issues by severity, worst first, in the provider’s language', () => {
  const issues = [
    { severity: 'warning', message: 'Sin teléfono' },
    { severity: 'error', message: 'Falta el nombre' },
    { severity: 'error', message: 'Falta la fecha' },
  ];
  render(
    <RolltopProvider locale="es">
      <Alert defaultOpen issues={issues} />
    </RolltopProvider>,
  );
  expect(screen.getByRole('alertdialog', { name: 'Error' })).toHaveAccessibleDescription(
    '2 errores Falta el nombre Falta la fecha 1 advertencia Sin teléfono',
  );
});

test('a popover that asks a question is still there afterwards', async () => {
  const api = createRef();
  render(
    <>
      <Popover defaultOpen trigger={<Button>Filter</Button>}>
        <Button onClick={() => api.current.show()}>Clear</Button>
      </Popover>
      <Alert apiRef={api} />
    </>,
  );
  await press('Clear');
  await press('OK');
  expect(screen.getByRole('button', { name: 'Clear' })).toHaveFocus();
});
