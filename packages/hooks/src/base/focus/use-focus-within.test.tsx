import { createPortal } from 'react-dom';
import { expect, test, vi } from 'vitest';
import { Button, Popover } from 'rolltop';
import { useFocusWithin } from 'rolltop/hooks';
import { mouse, render, screen, userEvent } from '#test/browser.js';
import { touch } from '#test/touch.js';

function Control({ onChange, children }) {
  const { focusWithin, focusWithinProps } = useFocusWithin({ onFocusWithinChange: onChange });
  return (
    <>
      <div {...focusWithinProps}>
        <input aria-label="Inside" />
        {children}
      </div>
      <button>Outside</button>
      <p role="status">{focusWithin ? 'within' : 'away'}</p>
    </>
  );
}

async function enter(children) {
  const onChange = vi.fn();
  render(<Control onChange={onChange}>{children}</Control>);
  await userEvent.click(screen.getByLabelText('Inside'));
  return () => onChange.mock.calls.flat();
}

test('reports entering and leaving, and not moves inside', async () => {
  const reports = await enter(<button>Clear</button>);
  await userEvent.tab();
  expect(screen.getByRole('status')).toHaveTextContent('within');
  await userEvent.tab();
  expect(screen.getByRole('status')).toHaveTextContent('away');
  expect(reports()).toEqual([true, false]);
});

test('a press on a blank part of the page leaves, as does a blur from code', async () => {
  const reports = await enter();
  await userEvent.click(screen.getByRole('status'));
  await userEvent.click(screen.getByLabelText('Inside'));
  screen.getByLabelText('Inside').blur();
  expect(reports()).toEqual([true, false, true, false]);
});

test('a press on its scrollbar stays within, until the next press outside', async () => {
  const reports = await enter(
    <div style={{ height: 60, overflowY: 'scroll' }} data-testid="scroller">
      <div style={{ height: 600 }} />
    </div>,
  );
  const { right, top } = screen.getByTestId('scroller').getBoundingClientRect();
  await mouse.move(right - 4, top + 30);
  await mouse.down();
  await mouse.up();
  expect(reports()).toEqual([true]);
  await userEvent.click(screen.getByRole('status'));
  expect(reports()).toEqual([true, false]);
});

test('a tap on a blank part of it stays within, until Tab moves on', async () => {
  const reports = await enter(<p>Hint</p>);
  await touch.tap(screen.getByText('Hint'));
  await expect.element(screen.getByLabelText('Inside')).not.toHaveFocus();
  expect(reports()).toEqual([true]);
  await userEvent.tab();
  expect(reports()).toEqual([true, false]);
});

test('its popup counts, as it opens and closes', async () => {
  const reports = await enter(
    <Popover trigger={<Button>More</Button>}>
      <Button>Apply</Button>
    </Popover>,
  );
  await userEvent.keyboard('{Tab}{Enter}');
  await expect.element(screen.getByRole('button', { name: 'Apply' })).toHaveFocus();
  await userEvent.keyboard('{Escape}');
  await expect.element(screen.getByRole('button', { name: 'More' })).toHaveFocus();
  expect(reports()).toEqual([true]);
});

test('a popup in a portal counts', async () => {
  const reports = await enter(createPortal(<button>Apply</button>, document.body));
  screen.getByText('Apply').focus();
  expect(reports()).toEqual([true]);
  screen.getByText('Outside').focus();
  expect(reports()).toEqual([true, false]);
});
