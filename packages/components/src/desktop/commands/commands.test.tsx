import { useRef } from 'react';
import { expect, test, vi } from 'vitest';
import { useCommands } from 'rolltop/hooks';
import { render, renderHook, screen, takeLogged, userEvent } from '#test/browser.js';
import { TicketCommands } from './examples/ticket-commands.js';

test('one command drives a button, a menu item and its shortcut, once each', async () => {
  render(<TicketCommands />);
  const watch = screen.getByRole('button', { name: 'Watch' });
  await userEvent.keyboard('{Alt>}w{/Alt}');
  expect(watch).toHaveAttribute('aria-pressed', 'false');
  await userEvent.click(watch);
  await userEvent.click(screen.getByRole('button', { name: 'More' }));
  await userEvent.click(screen.getByRole('menuitemcheckbox', { name: 'Watch', checked: true }));
  expect(screen.getByRole('status')).toHaveTextContent('not watching');
  await userEvent.keyboard('{Control>}{Enter}{/Control}');
  expect(screen.getByRole('button', { name: 'Close' })).toHaveAttribute('aria-disabled', 'true');
});

test('with a scope, a shortcut works only while focus is inside that', async () => {
  const onAction = vi.fn();
  function Note() {
    const scope = useRef(null);
    useCommands({ save: { label: 'Save', shortcut: 'Mod+S', onAction } }, { scope });
    return <textarea ref={scope} aria-label="Note" />;
  }
  render(<Note />);
  await userEvent.keyboard('{Control>}s{/Control}{Tab}{Control>}s{/Control}');
  expect(onAction.mock.calls).toEqual([[{ reason: 'shortcut' }]]);
});

test('a shortcut that cannot be read throws at once', () => {
  expect(() => renderHook(() => useCommands({ save: { label: 'Save', shortcut: 'Cmd-S' } }))).toThrow(/"Cmd-S"/);
  takeLogged();
});
