import { expect, test } from 'vitest';
import { PasswordField } from 'rolltop';
import { frames, render, screen, userEvent } from '#test/browser.js';
import { conformance } from '#test/conformance.js';

const input = () => screen.getByLabelText('Password');
const reveal = () => userEvent.click(screen.getByRole('button', { name: 'Show password' }));

conformance('PasswordField', (props) => <PasswordField label="Password" {...props} />, [
  { name: 'value', values: ['a', 'b'], change: () => userEvent.fill(input(), 'b'), read: () => input().value },
  { name: 'revealed', values: [false, true], change: reveal, read: () => input().type === 'text' },
]);

test('typing goes on at the caret after a click on the button', async () => {
  render(<PasswordField label="Password" />);
  await userEvent.keyboard('{Tab}ac{ArrowLeft}');
  await reveal();
  await frames();
  await userEvent.keyboard('b');
  expect(input()).toHaveValue('abc');
});

test('the keyboard reveals it, and submitting hides it again', async () => {
  render(
    <form onSubmit={(event) => event.preventDefault()}>
      <PasswordField label="Password" />
    </form>,
  );
  await userEvent.keyboard('{Tab}secret{Tab} ');
  expect(input().type).toBe('text');
  await userEvent.keyboard('{Shift>}{Tab}{/Shift}{Enter}');
  expect(input().type).toBe('password');
});

test('says that Caps Lock is on, until focus leaves', async () => {
  const { container } = render(<PasswordField label="Password" />);
  await userEvent.tab();
  // Automation cannot turn the real lock on.
  input().dispatchEvent(new KeyboardEvent('keydown', { key: 'A', modifierCapsLock: true, bubbles: true }));
  await expect.element(container).toHaveTextContent('Caps Lock is on');
  input().blur();
  await expect.element(container).not.toHaveTextContent('Caps Lock is on');
});
