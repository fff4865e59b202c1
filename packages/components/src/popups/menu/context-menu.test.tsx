import { createRef } from 'react';
import { beforeEach, expect, test, vi } from 'vitest';
import { ContextMenu, MenuItem } from 'rolltop';
import { frames, mouse, render, screen, userEvent } from '#test/browser.js';
import { conformance } from '#test/conformance.js';
import { centreOf, touch } from '#test/touch.js';

const files = ['Budget', 'Minutes', 'Roadmap'];
const rowsOf = {
  current: {
    itemOf(element) {
      const index = element.closest('[data-index]')?.dataset.index;
      return index && { item: files[index], key: files[index], index: Number(index) };
    },
  },
};
const onAction = vi.fn();
const list = (props) => (
  <ContextMenu
    rowsOf={rowsOf}
    items={({ item }) => [{ label: `Delete ${item}`, shortcut: 'Delete', onAction }]}
    {...props}
  >
    <div style={{ margin: 40 }}>
      {files.map((name, index) => (
        <div key={name} data-index={index} tabIndex={0} style={{ height: 30 }}>
          {name}
          {index === 0 && <input style={{ float: 'right' }} tabIndex={-1} />}
        </div>
      ))}
      <p>Nothing more</p>
    </div>
  </ContextMenu>
);
const rightClick = (text, x = 20) =>
  userEvent.click(screen.getByText(text), { button: 'right', position: { x, y: 10 } });
const isOpen = () => screen.queryByRole('menu') !== null;

beforeEach(() => {
  onAction.mockClear();
  return mouse.move(900, 600);
});

conformance('ContextMenu', list);

test('an action receives the row, and the point in the viewport and on the row', async () => {
  render(list());
  await rightClick('Minutes');
  const element = screen.getByText('Minutes');
  const { x, y } = element.getBoundingClientRect();
  expect(element).toHaveAttribute('data-menu-target');
  await userEvent.click(screen.getByRole('menuitem'));
  expect(onAction.mock.calls).toEqual([
    [
      {
        item: 'Minutes',
        key: 'Minutes',
        index: 1,
        element,
        point: { x: x + 20, y: y + 10 },
        offset: { x: 20, y: 10 },
        reason: 'pointer',
      },
    ],
  ]);
  expect(element).toHaveFocus();
  expect(element).not.toHaveAttribute('data-menu-target');
});

test('a right click on a second row moves the menu, which then acts on that row', async () => {
  render(list());
  await rightClick('Budget');
  await rightClick('Roadmap', 400);
  expect(screen.getByRole('menu').getBoundingClientRect().left).toBeGreaterThan(400);
  await userEvent.click(screen.getByRole('menuitem'));
  expect(onAction.mock.calls[0][0].item).toBe('Roadmap');
});

test.each(['{Shift>}{F10}{/Shift}', '{ContextMenu}'])(
  '%s opens it on the focused row, and Escape goes back',
  async (keys) => {
    render(list());
    await userEvent.keyboard(`{Tab}{Tab}${keys}`);
    expect(screen.getByRole('menuitem', { name: 'Delete Minutes' })).toHaveFocus();
    await userEvent.keyboard('{Escape}');
    expect(screen.getByText('Minutes')).toHaveFocus();
  },
);

test('a shortcut acts on the focused row while the menu is closed', async () => {
  render(list());
  await userEvent.keyboard('{Tab}{Tab}{Delete}');
  expect(onAction.mock.calls).toMatchObject([[{ item: 'Minutes', reason: 'shortcut' }]]);
});

test('a long press opens it, and lifting the finger chooses nothing', async () => {
  render(list());
  const { x, y } = centreOf(screen.getByText('Budget'));
  await touch.down(x, y);
  await expect.poll(isOpen).toBe(true);
  await touch.up();
  await frames(4);
  expect(onAction).not.toHaveBeenCalled();
  await touch.tap(screen.getByRole('menuitem'));
  await expect.poll(() => onAction.mock.calls).toMatchObject([[{ item: 'Budget' }]]);
});

test('empty space has no menu unless asked', async () => {
  const { rerender } = render(list());
  await rightClick('Nothing more');
  expect(isOpen()).toBe(false);
  rerender(list({ emptySpaceItems: <MenuItem>New file</MenuItem> }));
  await rightClick('Nothing more');
  expect(screen.getByRole('menuitem')).toHaveTextContent('New file');
});

test('opens and closes from code, for what lies at the point', async () => {
  const apiRef = createRef();
  const onOpenChange = vi.fn();
  render(list({ apiRef, onOpenChange }));
  apiRef.current.open(centreOf(screen.getByText('Roadmap')), { focusFirstItem: true });
  expect(await screen.findByRole('menuitem', { name: 'Delete Roadmap' })).toHaveFocus();
  apiRef.current.close();
  await expect.poll(isOpen).toBe(false);
  expect(onOpenChange.mock.calls).toEqual([
    [true, { reason: 'api' }],
    [false, { reason: 'api' }],
  ]);
});

test('of two nested areas, the inner one answers', async () => {
  render(<ContextMenu items={[{ label: 'Refresh' }]}>{list()}</ContextMenu>);
  await rightClick('Budget');
  expect(screen.getByRole('menuitem')).toHaveTextContent('Delete Budget');
});

test('a row’s text field keeps the browser’s menu', async () => {
  render(list());
  await userEvent.click(screen.getByRole('textbox'), { button: 'right' });
  expect(isOpen()).toBe(false);
});

test('the wheel closes it', async () => {
  render(list());
  await rightClick('Budget');
  await mouse.move(700, 60);
  await mouse.wheel(0, 50);
  await expect.poll(isOpen).toBe(false);
});
