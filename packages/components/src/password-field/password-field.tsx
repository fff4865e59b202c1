'use client';

import { mergeProps, type PasswordFieldOptions, usePasswordField } from '@rolltop/hooks';
import { forwardRef } from 'react';
import { FieldButton } from '../field-frame/field-button.js';
import type { FramedProps } from '../field-frame/field-frame.js';
import { TextEntry, type TextEntryProps } from '../text-field/text-entry.js';

export interface PasswordFieldProps extends PasswordFieldOptions, TextEntryProps, FramedProps<PasswordFieldOptions> {}

const EYE = 'M1.5 8Q4 3.5 8 3.5T14.5 8Q12 12.5 8 12.5T1.5 8M8 6.25a1.75 1.75 0 1 0 0 3.5 1.75 1.75 0 0 0 0-3.5';
const STRUCK_EYE = EYE + 'M2.5 2.5l11 11';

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
        <FieldButton path={field.revealed ? STRUCK_EYE : EYE} {...field.revealProps} />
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
