import { createCheck, createCheckGroup, signal } from '@rolltop/core';
import { rules } from '@rolltop/validation';
import { expect, test } from 'vitest';
import { render, screen, userEvent } from '#test/browser.js';
import { SettingsProvider, useCheck } from '../../index.js';

function Marked({ source, group }) {
  const { markProps, issuesProps, summary, validate } = useCheck(source, { group });
  return (
    <>
      <input aria-label="Seats" {...markProps} />
      <ul aria-label="Guests" {...markProps} />
      <p {...issuesProps}>{summary}</p>
      <button onClick={validate}>Check</button>
    </>
  );
}

test('marks any elements with the gravest issue, in the language of the provider', async () => {
  const seats = signal(0);
  const tests = [rules.minValue(1), rules.maxValue(8, { severity: 'warning' })];
  const check = createCheck({ value: () => seats.value, mode: 'afterDemand', tests });
  render(
    <SettingsProvider locale="es">
      <Marked source={check} />
    </SettingsProvider>,
  );
  const marked = [screen.getByRole('textbox'), screen.getByRole('list')];
  expect(marked[0]).not.toHaveAttribute('data-severity');
  await userEvent.click(screen.getByRole('button'));
  for (const element of marked) {
    await expect.element(element).toHaveAccessibleDescription('Este campo debe ser 1 o más.');
    expect(element).toHaveAttribute('aria-invalid', 'true');
  }
  seats.value = 9;
  await expect.element(marked[1]).toHaveAttribute('data-severity', 'warning');
  expect(marked[1]).not.toHaveAttribute('aria-invalid');
});

test('a check of its own is in the group while mounted, and is aborted on unmount', async () => {
  const group = createCheckGroup();
  const signals = [];
  const slow = async (_, { signal }) => new Promise(() => signals.push(signal));
  const { unmount } = render(<Marked group={group} source={() => createCheck({ tests: [slow], debounce: 0 })} />);
  await expect.poll(() => signals.at(-1)?.aborted).toBe(false);
  expect([group.members.length, group.pending]).toEqual([1, true]);
  unmount();
  await Promise.resolve();
  expect([group.members.length, signals.every((signal) => signal.aborted)]).toEqual([0, true]);
});
