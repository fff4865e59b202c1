import { expect, test } from 'vitest';
import { render, screen, userEvent } from '#test/browser.js';
import { Invoice } from './examples/invoice.js';
import { SharedShape } from './examples/shared-shape.js';
import { SignUp } from './examples/sign-up.js';

test('an account is created by keyboard once its name is free', async () => {
  render(<SignUp />);
  const user = screen.getByRole('textbox', { name: 'User name' });
  await userEvent.type(user, 'ada{Tab}analytical{Tab}analytical{Enter}');
  await expect.element(user).toHaveAccessibleDescription('User name is taken. Choose another.');
  await userEvent.type(user, '{End}_l{Enter}');
  await expect.element(screen.getByRole('status')).toHaveTextContent('Welcome, ada_l.');
});

test('a reset button puts the inputs and the form data back to what was saved', async () => {
  const { container } = render(<SignUp />);
  await userEvent.type(screen.getByRole('textbox', { name: 'User name' }), 'grace');
  await userEvent.click(screen.getByRole('checkbox'));
  await userEvent.click(screen.getByRole('button', { name: 'Reset' }));
  await expect.element(screen.getByRole('checkbox')).not.toBeChecked();
  expect(Object.fromEntries(new FormData(container.querySelector('form')))).toEqual({
    user: '',
    password: '',
    again: '',
  });
});

test('the total of an invoice follows its lines', async () => {
  render(<Invoice />);
  await userEvent.click(screen.getAllByRole('button', { name: 'Remove' })[0]);
  await userEvent.fill(screen.getByRole('textbox', { name: 'Quantity' }), '3');
  await expect.element(screen.getByRole('textbox', { name: 'Total' })).toHaveValue('€117.00');
});

test("the server's refusal shows on its field", async () => {
  render(<SharedShape />);
  await userEvent.type(screen.getByRole('textbox', { name: 'Name' }), 'Ada{Tab}ada@example.com{Enter}');
  await expect
    .element(screen.getByRole('textbox', { name: 'Email' }))
    .toHaveAccessibleDescription('Email is already subscribed.');
});
