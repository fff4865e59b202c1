import { expect, test } from 'vitest';
import { Switch } from 'rolltop';
import { render, screen, userEvent } from '#test/browser.js';
import { conformance } from '#test/conformance.js';
import { touch } from '#test/touch.js';

const control = () => screen.getByRole('switch', { name: 'Alerts' });

conformance('Switch', (props) => <Switch label="Alerts" {...props} />, [
  { name: 'checked', values: [false, true], change: () => userEvent.keyboard('{Tab} '), read: () => control().checked },
]);

test.each(['beside', 'inside'])('shows the text of its state %s the track, at one width', async (textPlacement) => {
  render(<Switch label="Alerts" checkedText="On" uncheckedText="Switched off" textPlacement={textPlacement} />);
  const { offsetWidth } = control();
  expect(screen.getByText('On')).not.toBeVisible();
  await touch.tap(screen.getByText('Switched off'));
  await expect.element(screen.getByText('On')).toBeVisible();
  expect(screen.getByText('Switched off')).not.toBeVisible();
  expect(control().offsetWidth).toBe(offsetWidth);
});

test('a token turns the animation off', () => {
  const { container, rerender } = render(<Switch label="Alerts" />);
  const duration = () =>
    getComputedStyle(container.querySelector('.rolltop-switch-track'), '::before').transitionDuration;
  expect(duration()).not.toBe('0s');
  rerender(<Switch label="Alerts" style={{ '--rolltop-switch-duration': '0s' }} />);
  expect(duration()).toBe('0s');
});
