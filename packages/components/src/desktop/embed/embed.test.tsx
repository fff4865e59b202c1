import { expect, onTestFinished, test, vi } from 'vitest';
import { Button, Embed, mountControl, TextField } from 'rolltop';
import { signal } from 'rolltop/core';
import { frames, render, screen, takeLogged, userEvent } from '#test/browser.js';
import { conformance } from '#test/conformance.js';
import { ThreeWorlds } from './examples/three-worlds.js';

const power = () => document.querySelector('power-button').shadowRoot.querySelector('button');

/** A widget that shows its text, and notes its life in `log`. */
const label = (log) => (element, context) => {
  log.push('mount');
  element.textContent = context.values.text;
  return {
    update({ text }) {
      log.push(text);
      if (text === 'broken') throw new Error('No such chart');
      element.textContent = text;
    },
    dispose: () => log.push('dispose'),
  };
};

conformance('Embed', (props) => <Embed mount={() => ({ resize() {} })} mnemonic="w" {...props} />);

test('a DOM widget, a custom element and a React button enable each other, by Tab and by mnemonic', async () => {
  render(<ThreeWorlds />);
  const checkbox = screen.getByRole('checkbox');
  const button = screen.getByRole('button');
  await userEvent.keyboard('{Tab}{Tab}{Enter}');
  expect(button).toBeDisabled();
  await userEvent.keyboard('{Alt>}r{/Alt}{Tab}');
  expect(button).toHaveFocus();
  await userEvent.keyboard('{Alt>}e{/Alt}');
  expect(power().disabled).toBe(true);
  await userEvent.keyboard('{Alt>}e{/Alt}{Alt>}c{/Alt}');
  expect(checkbox).toBeDisabled();
});

test('a tooltip shows for focus inside the widget, and describes its control', async () => {
  render(<ThreeWorlds />);
  await userEvent.tab();
  await expect.element(screen.getByRole('checkbox')).toHaveAccessibleDescription(/Plain DOM/);
  await userEvent.tab();
  await expect.poll(() => power().ariaDescribedByElements?.[0]?.textContent).toMatch(/A custom element/);
  expect(screen.getByRole('checkbox')).not.toHaveAttribute('aria-describedby');
});

test('values update it with no remount, inline props cause nothing, and each mount is disposed of', async () => {
  const log = [];
  const text = signal('Tide');
  const { rerender, container, unmount } = render(<Embed mount={label(log)} values={{ text }} />);
  rerender(<Embed mount={label(log)} values={{ text }} />);
  text.value = 'Wind';
  await expect.element(container).toHaveTextContent(/^Wind$/);
  rerender(<Embed mount={label(log)} values={{ text: 'Swell' }} />);
  unmount();
  expect(log).toEqual(['mount', 'Wind', 'Swell', 'dispose']);
});

test('a disposed widget is told, and its events go nowhere', () => {
  let context;
  const change = vi.fn();
  const { unmount } = render(<Embed mount={(_, given) => ((context = given), {})} events={{ change }} />);
  context.emit('change', 1);
  unmount();
  context.emit('change', 2);
  expect(change.mock.calls).toEqual([[1]]);
  expect(context.signal.aborted).toBe(true);
});

test('the widget hears its size', async () => {
  const resize = vi.fn();
  const embed = (width) => <Embed mount={() => ({ resize })} style={{ width, height: 80 }} />;
  const { rerender } = render(embed(300));
  await frames(3);
  rerender(embed(200));
  await expect
    .poll(() => resize.mock.calls.flat())
    .toEqual([
      { width: 300, height: 80 },
      { width: 200, height: 80 },
    ]);
});

test('an error ends the widget alone, and it can be tried again', async () => {
  const log = [];
  const onError = vi.fn();
  const page = (text) => (
    <>
      <h1>Harbour</h1>
      <Embed mount={label(log)} values={{ text }} onError={onError} />
    </>
  );
  const { rerender } = render(page('Tide'));
  rerender(page('broken'));
  expect(screen.getByRole('alert')).toHaveTextContent('This part stopped working.');
  expect(screen.getByRole('heading')).toBeVisible();
  rerender(page('Wind'));
  await userEvent.click(screen.getByRole('button', { name: 'Try again' }));
  expect(screen.getByText('Wind')).toBeVisible();
  expect(log).toEqual(['mount', 'broken', 'dispose', 'mount']);
  expect(onError.mock.calls).toEqual([[new Error('No such chart')]]);
});

test('an error in mount leaves nothing half built, and is logged if nobody listens', () => {
  function mount(element) {
    element.append('Half');
    throw new Error('No licence');
  }
  const { container } = render(<Embed mount={mount} fallback={({ error }) => error.message} />);
  expect(container).toHaveTextContent(/^No licence$/);
  expect(takeLogged()).toEqual([expect.stringContaining('an embedded widget failed')]);
});

test('mountControl puts controls on a plain page, updates them in place and takes them away', async () => {
  const [first, second] = [0, 1].map(() => document.body.appendChild(document.createElement('div')));
  onTestFinished(() => [first, second].forEach((slot) => slot.remove()));
  const disabled = signal(false);
  const field = mountControl(first, TextField, { label: 'Vessel' }, { theme: 'dark' });
  const button = mountControl(second, Button, { children: 'Berth', disabled });
  await userEvent.type(screen.getByRole('textbox'), 'Aurora');
  field.update({ label: 'Ship' });
  expect(screen.getByRole('textbox', { name: 'Ship' })).toHaveValue('Aurora');
  disabled.value = true;
  await expect.element(screen.getByRole('button')).toBeDisabled();
  field.dispose();
  button.dispose();
  expect(first.childNodes.length + second.childNodes.length).toBe(0);
  expect(() => field.update({})).toThrow(/disposed/);
});
