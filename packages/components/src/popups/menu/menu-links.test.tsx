import { Button, Menu, MenuBar, MenuItem } from 'rolltop';
import { expect, test, vi } from 'vitest';
import { frames, render, screen, userEvent } from '#test/browser.js';

const item = () => screen.getByRole('menuitem');

/** A menu whose link opens in a frame, so that the test's own page stays. */
function renderLink(props) {
  const onAction = vi.fn();
  const { container } = render(
    <>
      <Menu trigger={<Button>Help</Button>}>
        <MenuItem href="about:blank#manual" target="help" rel="help" shortcut="F4" onAction={onAction} {...props}>
          Manual
        </MenuItem>
      </Menu>
      <iframe name="help" title="Help" />
    </>,
  );
  return { onAction, shown: () => container.querySelector('iframe').contentWindow.location.hash };
}

const open = () => userEvent.click(screen.getByRole('button'));

test.each([
  ['a click', () => open().then(() => userEvent.click(item()))],
  ['Enter', () => userEvent.keyboard('{Tab}{Enter}{Enter}')],
  ['Space', () => userEvent.keyboard('{Tab}{Enter} ')],
  ['its shortcut', () => userEvent.keyboard('{F4}')],
])('%s follows a link, calls onAction once and leaves the menu closed', async (_, choose) => {
  const { onAction, shown } = renderLink();
  await choose();
  await expect.poll(shown).toBe('#manual');
  expect(onAction).toHaveBeenCalledOnce();
  expect(screen.queryByRole('menu')).toBeNull();
});

test.each([
  ['click', { modifiers: ['Control'] }],
  ['auxclick', { button: 'middle' }],
  ['contextmenu', { button: 'right' }],
])('leaves a %s with %j to the browser', async (type, how) => {
  const { shown } = renderLink();
  await open();
  expect(item().outerHTML).toMatch(/^<a .*href="about:blank#manual" target="help" rel="help"/);
  const events = [];
  item().addEventListener(type, (event) => events.push(event));
  await userEvent.click(item(), how);
  expect(events.map((event) => event.defaultPrevented)).toEqual([false]);
  expect(shown()).toBe('');
});

test.each([{ disabled: true }, { href: 'javascript:void 0' }, { href: ' Java\nScript:void 0' }])(
  'with %j it is no link, and does nothing',
  async (props) => {
    const { onAction, shown } = renderLink(props);
    await userEvent.keyboard('{F4}{Tab}{Enter}{Enter}');
    await frames();
    expect(item()).toHaveAttribute('aria-disabled', 'true');
    expect(item()).not.toHaveAttribute('href');
    expect([onAction.mock.calls, shown()]).toEqual([[], '']);
  },
);

test.each(['{Enter}', ' '])('in a menu bar, %j follows a link', async (key) => {
  const { container } = render(
    <>
      <MenuBar aria-label="Editor" items={[{ label: 'Manual', href: 'about:blank#manual', target: 'help' }]} />
      <iframe name="help" title="Help" />
    </>,
  );
  expect(item().localName).toBe('a');
  await userEvent.keyboard(`{Tab}${key}`);
  await expect.poll(() => container.querySelector('iframe').contentWindow.location.hash).toBe('#manual');
});
