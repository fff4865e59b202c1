'use client';

import {
  type ButtonHTMLAttributes,
  type FormEvent,
  type FormHTMLAttributes,
  useEffect,
  useId,
  useRef,
  useState,
} from 'react';
import { useMessages } from '../../base/messages/use-messages.js';
import { useWording } from '../../base/messages/use-wording.js';
import { useHydrated } from '../../base/state/use-hydrated.js';
import type { PasswordFieldOptions } from '../../inputs/password-field/use-password-field.js';
import type { TextFieldOptions } from '../../inputs/text-field/use-text-field.js';
import { focusFirstError } from '../form/field-elements.js';
import { loginMessages } from './messages.js';

export interface LoginOptions {
  /**
   * Signs in. To refuse, return `false`, `{ reason }` or a failed `Response`. A thrown error is never shown or logged.
   */
  onSignIn: (credentials: { username: string; password: string }, context: { signal: AbortSignal }) => unknown;
  /** The name in the heading, or a catalog key. */
  organization?: string;
  /** The user name at first. @defaultValue '' */
  defaultUsername?: string;
}

export interface LoginResult {
  /** For the `<form>`. */
  readonly formProps: FormHTMLAttributes<HTMLFormElement>;
  /** For the heading, with its text. */
  readonly titleProps: { readonly id: string; readonly children: string };
  /** For `TextField` or `useTextField`. */
  readonly usernameOptions: TextFieldOptions;
  /** For `PasswordField` or `usePasswordField`, which add the reveal button and the Caps Lock hint. */
  readonly passwordOptions: PasswordFieldOptions;
  /** For the submit button, with its text. */
  readonly submitProps: ButtonHTMLAttributes<HTMLButtonElement>;
  readonly pending: boolean;
  /** Why the last attempt failed, for an element with `role="alert"`. */
  readonly failure: string | undefined;
}

type LoginFailure = { readonly key: 'login.refused' | 'login.failed' } | { readonly reason: string };

function failureOf(result: unknown, password: string): LoginFailure | undefined {
  if (result instanceof Response) {
    if (result.ok) return undefined;
    const isRefused = result.status === 401 || result.status === 403;
    return { key: isRefused ? 'login.refused' : 'login.failed' };
  }
  if (result === false) return { key: 'login.refused' };
  if (typeof result !== 'object' || !result || !('reason' in result) || typeof result.reason !== 'string') {
    return undefined;
  }
  // A server that echoes the request must not put the password on the screen.
  return result.reason === '' || result.reason.includes(password)
    ? { key: 'login.refused' }
    : { reason: result.reason };
}

/** A sign-in form. The password goes to `onSignIn` and nowhere else. */
export function useLogin(options: LoginOptions): LoginResult {
  const { onSignIn, organization, defaultUsername = '' } = options;
  const [username, setUsername] = useState(defaultUsername);
  const [password, setPassword] = useState('');
  const [incomplete, setIncomplete] = useState<{ form: Element }>();
  const [pending, setPending] = useState(false);
  const [failure, setFailure] = useState<LoginFailure>();
  const attempt = useRef<AbortController>(undefined);
  const translate = useMessages(loginMessages);
  const translateContent = useWording();
  const titleId = useId();
  useEffect(() => () => attempt.current?.abort(), []);
  useEffect(() => {
    if (incomplete) focusFirstError(incomplete.form);
  }, [incomplete]);

  async function signIn(form: HTMLFormElement): Promise<void> {
    // Read from the DOM, because a password manager, or typing before hydration, can fill inputs without telling React.
    const data = new FormData(form);
    const entered = {
      username: String(data.get('username') ?? username),
      password: String(data.get('password') ?? password),
    };
    setUsername(entered.username);
    setPassword(entered.password);
    setFailure(undefined);
    const credentials = { ...entered, username: entered.username.trim() };
    if (credentials.username === '' || credentials.password === '') return setIncomplete({ form });

    attempt.current = new AbortController();
    const { signal } = attempt.current;
    setIncomplete(undefined);
    setPending(true);
    let newFailure: LoginFailure | undefined;
    try {
      newFailure = failureOf(await onSignIn(credentials, { signal }), credentials.password);
    } catch {
      // The error is dropped, because it may hold the request and with it the password.
      newFailure = { key: 'login.failed' };
    }
    attempt.current = undefined;
    setPending(false);
    setFailure(newFailure);
    const input = newFailure && form.querySelector<HTMLInputElement>('[name=password]');
    input?.focus();
    input?.select();
  }

  function onSubmit(event: FormEvent<HTMLFormElement>): void {
    event.preventDefault();
    if (!attempt.current) void signIn(event.currentTarget);
  }

  const title = organization
    ? translate('login.titleFor', { organization: translateContent(organization) })
    : translate('login.title');
  return {
    // With the default method, a submit that nothing handles would put the password in the URL.
    formProps: { method: 'post', noValidate: true, 'aria-labelledby': titleId, onSubmit },
    titleProps: { id: titleId, children: title },
    usernameOptions: {
      name: 'username',
      autoComplete: 'username',
      label: translate('login.username'),
      value: username,
      onValueChange: (text) => setUsername(text),
      issues: incomplete && username.trim() === '' ? [translate('login.usernameMissing')] : undefined,
    },
    passwordOptions: {
      name: 'password',
      autoComplete: 'current-password',
      label: translate('login.password'),
      value: password,
      onValueChange: (text) => setPassword(text),
      issues: incomplete && password === '' ? [translate('login.passwordMissing')] : undefined,
    },
    submitProps: {
      type: 'submit',
      // Until the page is hydrated nothing could handle a submit, and a disabled button stops Enter too.
      disabled: !useHydrated(),
      'aria-disabled': pending || undefined,
      'aria-busy': pending || undefined,
      children: translate(pending ? 'login.pending' : 'login.submit'),
    },
    pending,
    failure: failure && ('key' in failure ? translate(failure.key) : translateContent(failure.reason)),
  };
}
