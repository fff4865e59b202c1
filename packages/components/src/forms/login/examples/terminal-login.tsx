import type { CSSProperties } from 'react';
import { useLogin, usePasswordField, useTextField } from 'rolltop/hooks';
import { signIn } from './sign-in.js';

const screen: CSSProperties = { padding: 24, background: '#08130c', color: '#6bf29a', font: '15px/1.9 monospace' };
const bare: CSSProperties = { padding: 0, border: 0, background: 'none', color: 'inherit', font: 'inherit' };
const line: CSSProperties = { ...bare, borderBottom: '1px dashed' };

export function TerminalLogin() {
  const login = useLogin({ organization: 'VTS-7', onSignIn: signIn });
  const username = useTextField(login.usernameOptions);
  const password = usePasswordField(login.passwordOptions);
  return (
    <form {...login.formProps} style={screen}>
      <h2 {...login.titleProps} style={{ ...bare, textTransform: 'uppercase' }} />
      {[
        { ...username, label: login.usernameOptions.label },
        { ...password, label: login.passwordOptions.label },
      ].map(({ frame, inputProps, label }) => (
        <div key={inputProps.name}>
          <label {...frame.labelProps}>{label}</label>: <input {...inputProps} style={line} />{' '}
          <span {...frame.issuesProps}>{frame.issues[0]?.message}</span>
        </div>
      ))}
      <button {...login.submitProps} style={bare}>
        [ {login.submitProps.children} ]
      </button>{' '}
      <button {...password.revealProps} style={bare}>
        [ {password.revealProps['aria-label']} ]
      </button>
      <div role="alert">{password.capsLockHint || login.failure}&nbsp;</div>
    </form>
  );
}
