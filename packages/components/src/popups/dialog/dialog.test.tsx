import { useState } from 'react';
import { expect, test } from 'vitest';
import { Button, Dialog, Menu, Popover } from 'rolltop';
import { mouse, render, screen, userEvent } from '#test/browser.js';
import { conformance } from '#test/conformance.js';
import { centreOf } from '#test/touch.js';

const rename = (props) => (
  <Dialog title="Rename" trigger={<Button>Open</Button>} {...props}>
    <form method="dialog">
      <input aria-label="Name" />
    </form>
  </Dialog>
);
const press = (name) => userEvent.click(screen.getByRole('button', { name }));
const isOpen = () => screen.queryByRole('dialog', { name: 'Rename' }) !== null;

conformance('Dialog', (props) => rename({ defaultOpen: true, ...props }), [
  { name: 'open', values: [true, false], change: () => userEvent.keyboard('{Escape}'), read: isOpen },
]);

test('keeps Tab inside, and gives focus back on closing', async () => {
  render(rename());
  await press('Open');
  await userEvent.keyboard('{Tab}{Tab}');
  expect(screen.getByRole('textbox')).toHaveFocus();
  await userEvent.keyboard('{Shift>}{Tab}{/Shift}{Enter}');
  expect(screen.getByRole('button', { name: 'Open' })).toHaveFocus();
});

test('a form with method="dialog" closes it, and it opens again', async () => {
  render(rename());
  await press('Open');
  await userEvent.keyboard('{Enter}');
  await expect.poll(() => document.querySelector('dialog')).toBeNull();
  expect(screen.getByRole('button', { name: 'Open' })).toHaveFocus();
  await press('Open');
  expect(isOpen()).toBe(true);
});

test('the backdrop closes it only when asked to, and never at the end of a drag', async () => {
  async function pressAndLiftOutside({ x, y }) {
    await mouse.move(x, y);
    await mouse.down();
    await mouse.move(5, 5);
    await mouse.up();
  }
  const { rerender } = render(rename({ defaultOpen: true }));
  await pressAndLiftOutside({ x: 5, y: 5 });
  rerender(rename({ closeOnOutsidePress: true }));
  await pressAndLiftOutside(centreOf(screen.getByRole('textbox')));
  expect(isOpen()).toBe(true);
  await pressAndLiftOutside({ x: 5, y: 5 });
  expect(isOpen()).toBe(false);
});

const openers = {
  'a menu item': (open) => <Menu trigger={<Button>File</Button>} items={[{ label: 'Rename…', onAction: open }]} />,
  'a popover that closes': (open) => (
    <Popover trigger={<Button>File</Button>}>
      {({ close }) => <Button onClick={() => [close(), open()]}>Rename…</Button>}
    </Popover>
  ),
};

test.each(Object.keys(openers))('opened from %s, it leaves the page usable with focus on the trigger', async (name) => {
  function Page() {
    const [open, setOpen] = useState(false);
    return (
      <>
        {openers[name](() => setOpen(true))}
        {rename({ trigger: undefined, open, onOpenChange: setOpen })}
      </>
    );
  }
  render(<Page />);
  await press('File');
  await userEvent.click(screen.getByText('Rename…'));
  expect(screen.getByRole('textbox')).toHaveFocus();
  await press('Close');
  expect(screen.getByRole('button', { name: 'File' })).toHaveFocus();
  await press('File');
  expect(screen.getByText('Rename…')).toBeVisible();
});
