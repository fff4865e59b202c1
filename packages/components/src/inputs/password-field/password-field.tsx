'use client';

import { mergeProps, type PasswordFieldOptions, usePasswordField } from '@rolltop/hooks';
import { forwardRef } from 'react';
import { FieldButton } from '../field-frame/field-button.js';
import type { FramedProps } from '../field-frame/field-frame.js';
import { TextEntry, type TextEntryProps } from '../text-field/text-entry.js';

export interface PasswordFieldProps extends PasswordFieldOptions, TextEntryProps, FramedProps<PasswordFieldOptions> {}

/** A password, with a button that reveals it and a hint while Caps Lock is on. */
export const PasswordField = /* @__PURE__ */ forwardRef<HTMLDivElement, PasswordFieldProps>(
  function PasswordField(props, ref) {
    const { value, defaultValue, onValueChange, maxLength, revealed, defaultRevealed, onRevealedChange, ...rest } =
      props;
    const field = usePasswordField(props);
    const controls = (
      <>
        <span className="rolltop-password-field-hint" aria-live="polite">
          {field.capsLockHint}
        </span>
        <FieldButton glyph={field.revealed ? 'conceal' : 'reveal'} {...field.revealProps} />
      </>
    );
    return (
      <TextEntry
        {...mergeProps({ className: 'rolltop-password-field-root' }, rest)}
        entry={field}
        controls={controls}
        ref={ref}
      />
    );
  },
);
