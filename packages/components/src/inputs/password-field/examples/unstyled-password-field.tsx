import { usePasswordField } from 'rolltop/hooks';

export function UnstyledPasswordField() {
  const label = 'Password';
  const { frame, inputProps, revealProps, capsLockHint } = usePasswordField({ label });
  return (
    <div>
      <label {...frame.labelProps}>{label}</label> <input {...inputProps} /> <button {...revealProps}>Show</button>
      <p aria-live="polite">{capsLockHint}</p>
    </div>
  );
}
