'use client';

import { type LoginOptions, mergeProps, useLogin } from '@rolltop/hooks';
import { type FormHTMLAttributes, forwardRef, type ReactNode } from 'react';
import { Button } from '../../base/button/button.js';
import { Glyph } from '../../base/theme/glyph.js';
import { PasswordField } from '../../inputs/password-field/password-field.js';
import { TextField } from '../../inputs/text-field/text-field.js';

export interface LoginProps extends LoginOptions, FormHTMLAttributes<HTMLFormElement> {
  /** An image or icon above the heading. */
  logo?: ReactNode;
  /** Whether the first empty input takes focus on mount. @defaultValue false */
  autoFocus?: boolean;
  /** Content under the button, such as a link for a forgotten password. */
  children?: ReactNode;
}

/** Stops the keyboard and the browser from changing a user name as it is typed. */
const NO_AUTOCORRECT = { autoCapitalize: 'none', autoCorrect: 'off', spellCheck: false };

/** A sign-in form that password managers understand. */
export const Login = /* @__PURE__ */ forwardRef<HTMLFormElement, LoginProps>(function Login(props, ref) {
  const { onSignIn, organization, defaultUsername, logo, autoFocus, children, ...rest } = props;
  const { formProps, titleProps, usernameOptions, passwordOptions, submitProps, pending, failure } = useLogin(props);
  return (
    <form {...mergeProps({ ...formProps, className: 'rolltop-login-root' }, rest)} ref={ref}>
      {logo && <div className="rolltop-login-logo">{logo}</div>}
      <h2 className="rolltop-login-title" {...titleProps} />
      <TextField {...usernameOptions} autoFocus={autoFocus && !defaultUsername} inputProps={NO_AUTOCORRECT} />
      <PasswordField {...passwordOptions} autoFocus={autoFocus && Boolean(defaultUsername)} />
      {failure && (
        <div className="rolltop-form-failure" role="alert">
          <Glyph name="error" />
          <bdi>{failure}</bdi>
        </div>
      )}
      <Button variant="primary" className="rolltop-login-submit" pending={pending} {...submitProps} />
      {children}
    </form>
  );
});
