import { beforeEach, expect, test, vi } from 'vitest';
import { MenuBar } from 'rolltop';
import { mouse, render, screen, userEvent } from '#test/browser.js';
import { conformance } from '#test/conformance.js';

const undo = vi.fn();
const items = [
  { label: 'File', items: [{ label: 'New' }, { label: 'Recent', items: [{ label: 'Budget' }] }] },
  { label: 'Edit', items: [{ label: 'Undo', shortcut: 'Mod+Z', onAction: undo }] },
  { label: 'Tools', disabled: true, items: [{ label: 'Macros' }] },
  { label: 'Help', items: [{ label: 'About' }] },
];
const bar = (props) => (
  <>
    <MenuBar aria-label="Main" items={items} {...props} />
    <button>After</button>
  </>
);
const openMenus = () => screen.queryAllByRole('menu').length;

beforeEach(() => mouse.move(900, 600));

conformance('MenuBar', bar);

test.each([
  ['{ArrowLeft}', 'Help', 0],
  ['h', 'Help', 0],
  ['{Enter}', 'New', 1],
  ['{ArrowUp}', 'Recent', 1],
  ['{ArrowDown}{ArrowRight}', 'Undo', 1],
  ['{ArrowDown}{ArrowLeft}', 'About', 1],
  ['{ArrowUp}{ArrowRight}{ArrowRight}', 'Undo', 1],
  ['{ArrowDown}{ArrowRight}{ArrowRight}', 'Tools', 0],
  ['{ArrowDown}{ArrowRight}{Escape}', 'Edit', 0],
  ['{ArrowDown}{Tab}', 'After', 0],
])('%s leads to %s', async (keys, name, menus) => {
  render(bar());
  await userEvent.keyboard(`{Tab}${keys}`);
  expect(document.activeElement).toHaveAccessibleName(name);
  expect(openMenus()).toBe(menus);
});

test('the pointer moves between menus only while one is open', async () => {
  render(bar());
  await userEvent.hover(screen.getByText('Edit'));
  expect(openMenus()).toBe(0);
  await userEvent.click(screen.getByText('File'));
  await userEvent.hover(screen.getByText('Edit'));
  expect(await screen.findByRole('menu', { name: 'Edit' })).toHaveFocus();
  await userEvent.click(screen.getByText('Edit'));
  expect(openMenus()).toBe(0);
});

test('shortcuts work while every menu is closed', async () => {
  render(bar());
  await userEvent.click(screen.getByText('After'));
  await userEvent.keyboard('{Control>}z{/Control}');
  expect(undo).toHaveBeenCalledOnce();
});
