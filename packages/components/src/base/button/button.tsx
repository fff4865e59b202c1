'use client';

import { type ButtonOptions, mergeProps, useButton, useMergedRef } from '@rolltop/hooks';
import { type ButtonHTMLAttributes, forwardRef, type ReactNode } from 'react';
import { underlineMnemonic } from './underline-mnemonic.js';

export interface ButtonProps extends ButtonOptions, ButtonHTMLAttributes<HTMLButtonElement> {
  /** The button's visual emphasis. @defaultValue 'secondary' */
  variant?: 'primary' | 'secondary' | 'quiet' | 'danger';
  /** An icon before the content. With no content, name the button with `aria-label`. @defaultValue none */
  icon?: ReactNode;
  /** An icon after the content. @defaultValue none */
  endIcon?: ReactNode;
}

/** A button. It submits a form only with `type="submit"`. */
export const Button = /* @__PURE__ */ forwardRef<HTMLButtonElement, ButtonProps>(function Button(props, ref) {
  const {
    variant = 'secondary',
    icon,
    endIcon,
    children,
    disabled,
    focusableWhenDisabled,
    pending,
    mnemonic,
    ...rest
  } = props;
  const { buttonProps } = useButton({ disabled, focusableWhenDisabled, pending, mnemonic });
  return (
    <button
      // Safari does not focus a clicked button that has no tabindex.
      tabIndex={0}
      data-variant={variant}
      data-icon-only={children == null ? '' : undefined}
      {...mergeProps({ ...buttonProps, className: 'rolltop-button-root' }, rest)}
      ref={useMergedRef<HTMLButtonElement>(buttonProps.ref, ref)}
    >
      <ButtonIcon icon={icon} />
      {children != null && (
        <span className="rolltop-button-label">{mnemonic ? underlineMnemonic(children, mnemonic) : children}</span>
      )}
      <ButtonIcon icon={endIcon} />
    </button>
  );
});

export function ButtonIcon({ icon }: { icon: ReactNode }): ReactNode {
  return icon ? (
    <span className="rolltop-button-icon" aria-hidden>
      {icon}
    </span>
  ) : null;
}
