import { expect, test, vi } from 'vitest';
import { Tabs } from 'rolltop';
import { render, screen, userEvent } from '#test/browser.js';
import { conformance } from '#test/conformance.js';

const tabs = ['Details', 'Billing', 'Audit log', 'Notes'].map((id) => ({
  id,
  label: id,
  disabled: id === 'Billing',
  content: <input aria-label={`${id} text`} />,
}));
const account = (props) => <Tabs aria-label="Account" items={tabs} {...props} />;
const shown = () => screen.getByRole('tab', { selected: true }).textContent;

conformance('Tabs', account, [
  {
    name: 'value',
    values: ['Details', 'Notes'],
    change: () => userEvent.click(screen.getByText('Notes')),
    read: shown,
  },
]);

test('arrows show the next enabled tab, and Tab goes to its panel', async () => {
  render(account({ dir: 'rtl' }));
  await userEvent.keyboard('{Tab}{ArrowLeft}{Tab}');
  expect(screen.getByRole('tabpanel', { name: 'Audit log' })).toHaveFocus();
});

test('manual tabs wait for Enter, and Tab leaves them from any tab', async () => {
  render(account({ activation: 'manual' }));
  await userEvent.keyboard('{Tab}{End}');
  expect(shown()).toBe('Details');
  await userEvent.keyboard('{Enter}{Home}{Tab}');
  expect(screen.getByRole('tabpanel', { name: 'Notes' })).toHaveFocus();
});

test('shows the first tab when the chosen one is removed, and reports nothing', () => {
  const onValueChange = vi.fn();
  const { rerender } = render(account({ defaultValue: 'Notes', onValueChange }));
  rerender(account({ items: tabs.slice(0, 3), onValueChange }));
  expect(shown()).toBe('Details');
  expect(onValueChange).not.toHaveBeenCalled();
});

test('keepMounted keeps what was typed in a hidden panel', async () => {
  render(account({ keepMounted: true }));
  await userEvent.type(screen.getByRole('textbox'), 'Ada');
  await userEvent.click(screen.getByText('Notes'));
  await userEvent.click(screen.getByText('Details'));
  expect(screen.getByRole('textbox')).toHaveValue('Ada');
});
