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
  /** Signs in. It refuses by returning `false`, `{ reason }` or a failed `Response`. What it throws is never shown or logged. */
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
  /** For `PasswordField` or `usePasswordField`, which reveal it and give the Caps Lock hint. */
  readonly passwordOptions: PasswordFieldOptions;
  /** For the submit button, with its text. */
  readonly submitProps: ButtonHTMLAttributes<HTMLButtonElement>;
  readonly pending: boolean;
  /** Why the last try failed, for an element with `role="alert"`. */
  readonly failure: string | undefined;
}

type Failure = { readonly key: 'login.refused' | 'login.failed' } | { readonly reason: string };

function failureOf(answer: unknown, password: string): Failure | undefined {
  if (answer instanceof Response) {
    return answer.ok
      ? undefined
      : { key: answer.status === 401 || answer.status === 403 ? 'login.refused' : 'login.failed' };
  }
  if (answer === false) return { key: 'login.refused' };
  if (typeof answer !== 'object' || !answer || !('reason' in answer) || typeof answer.reason !== 'string') {
    return undefined;
  }
  // A server that echoes the request must not put the password on the screen.
  return answer.reason === '' || answer.reason.includes(password)
    ? { key: 'login.refused' }
    : { reason: answer.reason };
}

/** A sign-in form. The password goes to `onSignIn` and nowhere else. */
export function useLogin(options: LoginOptions): LoginResult {
  const { onSignIn, organization, defaultUsername = '' } = options;
  const [username, setUsername] = useState(defaultUsername);
  const [password, setPassword] = useState('');
  const [incomplete, setIncomplete] = useState<{ form: Element }>();
  const [pending, setPending] = useState(false);
  const [failure, setFailure] = useState<Failure>();
  const attempt = useRef<AbortController>(undefined);
  const translate = useMessages(loginMessages);
  const word = useWording();
  const titleId = useId();
  useEffect(() => () => attempt.current?.abort(), []);
  useEffect(() => void (incomplete && focusFirstError(incomplete.form)), [incomplete]);

  async function signIn(form: HTMLFormElement): Promise<void> {
    // From the inputs, since a password manager, or typing before hydration, can fill them without telling React.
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

    const { signal } = (attempt.current = new AbortController());
    setIncomplete(undefined);
    setPending(true);
    let outcome: Failure | undefined;
    try {
      outcome = failureOf(await onSignIn(credentials, { signal }), credentials.password);
    } catch {
      // An error may hold the request, and with it the password.
      outcome = { key: 'login.failed' };
    }
    attempt.current = undefined;
    setPending(false);
    setFailure(outcome);
    const input = outcome && form.querySelector<HTMLInputElement>('[name=password]');
    input?.focus();
    input?.select();
  }

  function onSubmit(event: FormEvent<HTMLFormElement>): void {
    event.preventDefault();
    if (!attempt.current) void signIn(event.currentTarget);
  }

  const title = organization
    ? translate('login.titleFor', { organization: word(organization) })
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
    failure: failure && ('key' in failure ? translate(failure.key) : word(failure.reason)),
  };
}
