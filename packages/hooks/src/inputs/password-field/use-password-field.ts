'use client';

import { type ButtonHTMLAttributes, type KeyboardEvent, type MouseEvent, useEffect, useRef, useState } from 'react';
import { useMessages } from '../../base/messages/use-messages.js';
import { useMergedRef } from '../../base/props/use-merged-ref.js';
import { type ChangeDetails, useControllable } from '../../base/state/use-controllable.js';
import { type TextFieldOptions, type TextFieldResult, useTextField } from '../text-field/use-text-field.js';
import type { TextElement } from '../text-filter/watch-insertions.js';
import { passwordFieldMessages } from './messages.js';
import { useUnmirroredValue } from './use-unmirrored-value.js';

export interface PasswordFieldOptions extends Omit<TextFieldOptions, 'type'> {
  /** Whether the password is visible (controlled). @defaultValue uncontrolled */
  revealed?: boolean;
  /** Whether the password is visible initially. @defaultValue false */
  defaultRevealed?: boolean;
  /** Called when the user shows or hides the password, and when a form submit hides it. @defaultValue none */
  onRevealedChange?: (revealed: boolean, details: ChangeDetails<'press' | 'submit'>) => void;
  /** `current-password` to sign in, or `new-password` to choose one. @defaultValue 'current-password' */
  autoComplete?: string;
}

export interface PasswordFieldResult extends TextFieldResult {
  revealed: boolean;
  /** A hint while the input has focus and Caps Lock is on, and otherwise empty. Show it in a live region. */
  capsLockHint: string;
  /** For the `<button>` that shows and hides the password. */
  revealProps: ButtonHTMLAttributes<HTMLElement>;
}

/** A password that the user can reveal. */
export function usePasswordField(options: PasswordFieldOptions = {}): PasswordFieldResult {
  const { defaultRevealed = false, autoComplete = 'current-password', disabled } = options;
  const [revealed, setRevealed] = useControllable(options.revealed, defaultRevealed, options.onRevealedChange);
  const [capsLock, setCapsLock] = useState(false);
  const translate = useMessages(passwordFieldMessages);
  const field = useTextField({ ...options, autoComplete });
  const input = useRef<TextElement>(null);
  const onEdit = useUnmirroredValue(input, field.value);

  // Hide the password on submit: browsers remember what a text input submits, and offer it as a suggestion.
  useEffect(() => {
    const form = revealed ? input.current?.form : undefined;
    const hide = (): void => setRevealed(false, { reason: 'submit' });
    form?.addEventListener('submit', hide);
    return () => form?.removeEventListener('submit', hide);
  }, [revealed, setRevealed]);

  const readCapsLock = (event: KeyboardEvent | MouseEvent): void => setCapsLock(event.getModifierState('CapsLock'));

  return {
    ...field,
    revealed,
    capsLockHint: capsLock ? translate('passwordField.capsLock') : '',
    inputProps: {
      ...field.inputProps,
      ref: useMergedRef(field.inputProps.ref, input),
      value: undefined,
      onChange(event) {
        field.inputProps.onChange?.(event);
        onEdit();
      },
      type: revealed ? 'text' : 'password',
      // Without these, a revealed password would be autocorrected and sent to a spelling service.
      spellCheck: false,
      autoCorrect: 'off',
      autoCapitalize: 'none',
      onKeyDown: readCapsLock,
      onKeyUp: readCapsLock,
      onMouseDown: readCapsLock,
      onBlur: () => setCapsLock(false),
    },
    revealProps: {
      type: 'button',
      disabled,
      'aria-label': translate('passwordField.reveal'),
      'aria-pressed': revealed,
      'aria-controls': field.inputProps.id,
      // Focus stays in the input, so that typing can go on.
      onMouseDown: (event) => event.preventDefault(),
      onClick: () => setRevealed(!revealed, { reason: 'press' }),
    },
  };
}
