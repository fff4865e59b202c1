import { useState } from 'react';
import { beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import {
  Button,
  Menu,
  MenuCheckboxItem,
  MenuGroup,
  MenuItem,
  MenuRadioGroup,
  MenuRadioItem,
  MenuSeparator,
  Submenu,
} from 'rolltop';
import { frames, mouse, render, screen, takeLogged, userEvent } from '#test/browser.js';
import { conformance } from '#test/conformance.js';
import { centreOf, touch } from '#test/touch.js';

const acted = vi.fn();
const action = (label, more) => ({ label, onAction: ({ reason }) => acted(label, reason), ...more });
const items = [
  action('New', { shortcut: 'Mod+M' }),
  {
    label: 'Share',
    items: [action('Email'), action('Copy link'), { label: 'Export', items: [action('PDF', { shortcut: 'F4' })] }],
  },
  action('Save', { disabled: true, shortcut: 'F6' }),
  action('Save as'),
  action('Éditer', { shortcut: 'Delete' }),
  action('Publish', { hidden: true, shortcut: 'F8' }),
];
const file = (props) => (
  <>
    <Menu trigger={<Button>File</Button>} items={items} {...props} />
    <input />
  </>
);
const item = (name) => screen.getByRole('menuitem', { name });
const openMenus = () => screen.queryAllByRole('menu').length;
const openByMouse = () => userEvent.click(screen.getByRole('button'));

beforeEach(() => {
  acted.mockClear();
  return mouse.move(900, 600);
});

conformance('Menu', (props) => file({ defaultOpen: true, ...props }), [
  { name: 'open', values: [false, true], change: openByMouse, read: () => openMenus() === 1 },
]);

test.each([
  ['{Enter}', 'New'],
  ['{ArrowUp}', 'Éditer'],
  ['{ArrowDown}{ArrowUp}', 'Éditer'],
  [' {End}{Home}{ArrowDown}', 'Share'],
  ['{Enter}ss', 'Save'],
  ['{Enter}save a', 'Save as'],
  ['{Enter}e', 'Éditer'],
  ['{Enter}s{ArrowRight}{End}{Enter}', 'PDF'],
  ['{Enter}s{ArrowRight}{ArrowLeft}', 'Share'],
  ['{Enter}s{ArrowRight}{Escape}', 'Share'],
])('%s leads to %s', async (keys, name) => {
  render(file());
  await userEvent.keyboard(`{Tab}${keys}`);
  expect(item(name)).toHaveFocus();
});

test('right-to-left opens a submenu to the left, with the left arrow', async () => {
  render(<div dir="rtl">{file()}</div>);
  await userEvent.keyboard('{Tab}{Enter}s{ArrowLeft}');
  expect(item('Email')).toHaveFocus();
  expect(centreOf(item('Email')).x).toBeLessThan(item('Share').getBoundingClientRect().left);
  expect(centreOf(item('Email')).y).toBeCloseTo(centreOf(item('Share')).y, -0.3);
});

test('choosing closes every level and gives focus back; a disabled item does nothing', async () => {
  render(file());
  await userEvent.keyboard('{Tab}{Enter}ss{Enter}{ArrowUp}{Enter}{Enter}');
  expect(acted.mock.calls).toEqual([['Email', 'keyboard']]);
  expect(openMenus()).toBe(0);
  expect(screen.getByRole('button')).toHaveFocus();
});

test('Tab closes it and goes on from the trigger', async () => {
  render(file());
  await userEvent.keyboard('{Tab}{Enter}s{Enter}{Tab}');
  expect(openMenus()).toBe(0);
  expect(screen.getByRole('textbox')).toHaveFocus();
});

test('works by touch', async () => {
  render(file());
  for (const name of ['File', 'Share', 'Email']) await touch.tap(await screen.findByText(name));
  await expect.poll(() => acted.mock.calls).toEqual([['Email', 'pointer']]);
});

test('shortcuts show, and work open or closed, but not disabled, hidden or over typing', async () => {
  render(file());
  await userEvent.type(screen.getByRole('textbox'), '{F4}{F6}{F8}{Delete}');
  await openByMouse();
  expect(item('New')).toHaveTextContent('Ctrl+M');
  expect(item('New')).toHaveAttribute('aria-keyshortcuts', 'Control+M');
  await userEvent.keyboard('{Control>}m{/Control}');
  expect(acted.mock.calls).toEqual([
    ['PDF', 'shortcut'],
    ['New', 'shortcut'],
  ]);
  expect(openMenus()).toBe(0);
});

test('the pointer may cross other items toward a submenu, but not rest on them', async () => {
  render(file());
  await openByMouse();
  const start = centreOf(item('Share'));
  for (let step = 4; step >= 0; step--) await mouse.move(start.x - step, start.y);
  await screen.findByText('Email');
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => vi.useRealTimers());
  await mouse.move(start.x + 40, centreOf(item('Save')).y - 8);
  await frames();
  expect(item('Save').matches(':hover')).toBe(true);
  expect(openMenus()).toBe(2);
  vi.advanceTimersByTime(1000);
  await frames();
  expect(openMenus()).toBe(1);
  expect(item('Save')).toHaveFocus();
});

test('a long menu scrolls within the screen', async () => {
  render(file({ items: Array.from({ length: 80 }, (_, year) => action(String(1950 + year))) }));
  await userEvent.keyboard('{Tab}{ArrowUp}');
  await expect.poll(() => item('2029').getBoundingClientRect().bottom).toBeLessThan(innerHeight);
});

test('separators and groups with nothing to separate or hold are left out', () => {
  const line = { type: 'separator' };
  const empty = { type: 'group', label: 'Admin', items: [action('Purge', { hidden: true })] };
  render(file({ defaultOpen: true, items: [line, action('Cut'), line, empty, line, action('Copy'), line, line] }));
  expect([...screen.getByRole('menu').children].map((child) => child.role)).toEqual([
    'menuitem',
    'separator',
    'menuitem',
  ]);
});

test('from JSX: Space ticks and stays open, and Enter chooses and closes', async () => {
  function View() {
    const [grid, setGrid] = useState(false);
    const [zoom, setZoom] = useState('fit');
    return (
      <Menu trigger={<Button>View</Button>}>
        <MenuGroup label="Show">
          <MenuCheckboxItem checked={grid} onCheckedChange={setGrid}>
            Grid
          </MenuCheckboxItem>
        </MenuGroup>
        <>
          <MenuSeparator />
          <MenuRadioGroup label="Zoom" value={zoom} onValueChange={setZoom}>
            <MenuRadioItem value="fit">Fit</MenuRadioItem>
            <MenuRadioItem value="full">Actual size</MenuRadioItem>
          </MenuRadioGroup>
        </>
        <Submenu label="Panels">
          <MenuItem>Layers</MenuItem>
        </Submenu>
      </Menu>
    );
  }
  render(<View />);
  await userEvent.keyboard('{Tab}{Enter} a{Enter}{Enter}');
  expect(screen.getByRole('menuitemcheckbox')).toBeChecked();
  expect(screen.getByRole('group', { name: 'Zoom' })).toContainElement(
    screen.getByRole('menuitemradio', { name: 'Actual size', checked: true }),
  );
});

test('a child that is not a menu part names the mend', () => {
  expect(() =>
    render(
      <Menu trigger={<Button />}>
        <li />
      </Menu>,
    ),
  ).toThrow('only menu parts');
  takeLogged();
});

test('nothing reaches into the padding, where WebKit would take it for overflow', () => {
  render(file({ defaultOpen: true, items: [action('Cut'), { type: 'separator' }, action('Copy')] }));
  const widthOf = (element) => element.getBoundingClientRect().width;
  expect(widthOf(screen.getByRole('separator'))).toBe(widthOf(item('Cut')));
});
