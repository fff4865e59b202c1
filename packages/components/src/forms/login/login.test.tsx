import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Login, RolltopProvider } from 'rolltop';
import { render, screen, userEvent } from '#test/browser.js';
import { conformance } from '#test/conformance.js';
import { TerminalLogin } from './examples/terminal-login.js';

const password = () => screen.getByLabelText(/^(Password|Contraseña)$/, { selector: 'input' });

conformance('Login', (props) => <Login onSignIn={() => true} {...props} />);

test('signs in once, however often Enter is pressed, and aborts on unmount', async () => {
  const onSignIn = vi.fn(() => new Promise(() => {}));
  const { unmount } = render(
    <Login organization="Example Harbour" defaultUsername=" pilot " autoFocus onSignIn={onSignIn} />,
  );
  expect(screen.getByRole('form', { name: 'Sign in to Example Harbour' })).toBeVisible();
  expect([screen.getByLabelText('User name').autocomplete, password().autocomplete]).toEqual([
    'username',
    'current-password',
  ]);
  await userEvent.keyboard(' high tide{Enter}{Enter}');
  expect(screen.getByRole('button', { name: 'Signing in…' })).toHaveAttribute('aria-busy', 'true');
  expect(onSignIn.mock.calls).toEqual([
    [{ username: 'pilot', password: ' high tide' }, { signal: expect.any(AbortSignal) }],
  ]);
  unmount();
  expect(onSignIn.mock.calls[0][1].signal.aborted).toBe(true);
});

test('asks for what is missing', async () => {
  const onSignIn = vi.fn();
  render(<Login onSignIn={onSignIn} />);
  await userEvent.keyboard('{Tab}pilot{Enter}');
  expect(password()).toHaveFocus();
  expect(password()).toHaveAccessibleDescription('Error: Enter your password.');
  expect(onSignIn).not.toHaveBeenCalled();
});

test.each([
  ['false', () => false, 'is not right'],
  ['a 401', () => new Response('', { status: 401 }), 'is not right'],
  ['a 503', () => new Response('', { status: 503 }), 'did not work'],
  ['a reason', () => ({ reason: 'The account is locked.' }), 'The account is locked.'],
  ['a reason that holds the password', () => ({ reason: 'Bad password s3cret' }), 'is not right'],
  ['an error that holds the password', () => Promise.reject(new Error('POST s3cret failed')), 'did not work'],
])('after %s it says why, never shows the password, and is ready for another try', async (_, onSignIn, message) => {
  render(<Login defaultUsername="pilot" autoFocus onSignIn={onSignIn} />);
  await userEvent.keyboard('s3cret{Tab}{Tab}{Enter}');
  expect(await screen.findByRole('alert')).toHaveTextContent(message);
  expect(document.body.textContent).not.toContain('s3cret');
  await userEvent.keyboard('new');
  expect(password()).toHaveValue('new');
});

test('the password is never in the markup, where a logger of the page or a style sheet could read it', async () => {
  render(<Login defaultUsername="pilot" autoFocus onSignIn={() => false} />);
  await userEvent.keyboard('s3cret{Enter}');
  await screen.findByRole('alert');
  expect(document.body.innerHTML).not.toContain('s3cret');
});

test('a failure follows the language', async () => {
  const inLocale = (locale) => (
    <RolltopProvider locale={locale}>
      <Login defaultUsername="pilot" autoFocus onSignIn={() => false} />
    </RolltopProvider>
  );
  const { rerender } = render(inLocale('en'));
  await userEvent.keyboard('x{Enter}');
  await screen.findByRole('alert');
  rerender(inLocale('es'));
  expect(screen.getByRole('alert')).toHaveTextContent('no son correctos');
  expect(password()).toHaveValue('x');
});

test('before hydration Enter submits nothing, and what was typed then signs in afterwards', async () => {
  const onSignIn = vi.fn();
  const login = <Login onSignIn={onSignIn} />;
  const host = document.body.appendChild(document.createElement('div'));
  host.innerHTML = renderToString(login);
  const onSubmit = vi.fn((event) => event.preventDefault());
  host.addEventListener('submit', onSubmit);
  await userEvent.click(screen.getByLabelText('User name'));
  await userEvent.keyboard('pilot{Tab}s3cret{Enter}');
  expect(onSubmit).not.toHaveBeenCalled();
  expect(host.firstElementChild.method).toBe('post');

  const root = hydrateRoot(host, login);
  onTestFinished(() => {
    root.unmount();
    host.remove();
  });
  await userEvent.click(screen.getByRole('button', { name: 'Sign in' }));
  expect(onSignIn.mock.calls[0][0]).toEqual({ username: 'pilot', password: 's3cret' });
});

test('another skin works on the same hook', async () => {
  render(<TerminalLogin />);
  await userEvent.keyboard('{Tab}pilot{Tab}low tide{Enter}');
  await screen.findByText(/is not right/);
});
