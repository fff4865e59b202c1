import { Activity, createRef } from 'react';
import { Alert, Button, ComboBox, ContextMenu, DatePicker, Dialog, Gallery, Menu, Popover } from 'rolltop';
import { Ribbon, RibbonTab, Select, Tooltip } from 'rolltop';
import { expect, test, vi } from 'vitest';
import { frames, render, screen, userEvent } from '#test/browser.js';

const ports = ['Bergen', 'Porto'];
const items = [{ label: 'Rename' }];
const trigger = <Button>Open</Button>;
const layers = () => document.querySelectorAll(':popover-open, :modal').length;
const click = (role, name) => () => userEvent.click(screen.getByRole(role, { name }));

function renderScreen(content) {
  const onClick = vi.fn();
  const page = (mode) => (
    <>
      <Activity mode={mode}>{content}</Activity>
      <button onClick={onClick}>Elsewhere</button>
    </>
  );
  const { rerender } = render(page('visible'));
  async function setMode(mode) {
    rerender(page(mode));
    await frames(3);
  }
  return { setMode, onClick };
}

test.each([
  ['Dialog', (props) => <Dialog title="Berth" defaultOpen {...props} />],
  ['Alert', (props) => <Alert title="Berth" defaultOpen {...props} />],
])('a hidden %s releases the page, and is modal again when it shows', async (_, modal) => {
  const onOpenChange = vi.fn();
  const { setMode, onClick } = renderScreen(modal({ onOpenChange }));
  await frames();
  await setMode('hidden');
  expect(layers()).toBe(0);
  await click('button', 'Elsewhere')();
  expect(onClick).toHaveBeenCalledOnce();
  await setMode('visible');
  expect(document.querySelector(':modal')).toContainElement(document.activeElement);
  expect(onOpenChange).not.toHaveBeenCalled();
  await userEvent.keyboard('{Escape}');
  expect(layers()).toBe(0);
});

test('hiding answers no to an awaited alert, which does not come back', async () => {
  const api = createRef();
  const { setMode } = renderScreen(<Alert kind="confirm" apiRef={api} />);
  const { show } = api.current;
  const answer = show();
  await screen.findByRole('alertdialog');
  await setMode('hidden');
  expect([await answer, await show()]).toEqual([false, false]);
  await setMode('visible');
  expect(layers()).toBe(0);
});

test.each([
  ['Popover', <Popover key="a" trigger={trigger} />, click('button', 'Open')],
  ['Menu', <Menu key="b" trigger={trigger} items={items} />, click('button', 'Open')],
  [
    'ContextMenu',
    <ContextMenu key="c" items={items}>
      {trigger}
    </ContextMenu>,
    () => userEvent.click(screen.getByText('Open'), { button: 'right' }),
  ],
  [
    'Tooltip',
    <Tooltip key="d" content="Opens the berth">
      {trigger}
    </Tooltip>,
    () => userEvent.hover(screen.getByText('Open')),
  ],
  ['Select', <Select key="e" label="Port" items={ports} />, click('combobox', 'Port')],
  ['ComboBox', <ComboBox key="f" label="Port" items={ports} />, click('combobox', 'Port')],
  [
    'DatePicker',
    <DatePicker key="g" label="Arrival" />,
    () => userEvent.type(screen.getByRole('textbox'), '{ArrowDown}'),
  ],
  ['Gallery', <Gallery key="h" aria-label="Ports" items={ports} />, click('button', 'Ports: show all')],
  [
    'layer of key tips',
    <Ribbon key="i">
      <RibbonTab id="home" label="Home" />
    </Ribbon>,
    () => userEvent.keyboard('{Alt}'),
  ],
])('a hidden %s closes, and opens again once it shows', async (_, content, open) => {
  const { setMode } = renderScreen(content);
  await open();
  await expect.poll(layers).toBe(1);
  await setMode('hidden');
  expect(layers()).toBe(0);
  await setMode('visible');
  expect(layers()).toBe(0);
  await userEvent.click(document.documentElement, { position: { x: 600, y: 500 }, force: true });
  await open();
  await expect.poll(layers).toBe(1);
});

test('a popover that the app keeps open comes back', async () => {
  const { setMode } = renderScreen(<Popover open trigger={trigger} />);
  await frames();
  await setMode('hidden');
  expect(layers()).toBe(0);
  await setMode('visible');
  expect(screen.getByRole('dialog').matches(':popover-open')).toBe(true);
});
