import { useSwitch } from 'rolltop/hooks';

export function UnstyledSwitch() {
  const label = 'Backups';
  const { checked, frame, inputProps } = useSwitch({ label });
  return (
    <div>
      <label {...frame.labelProps}>{label}</label> <input {...inputProps} />{' '}
      <span aria-hidden>{checked ? 'On' : 'Off'}</span>
    </div>
  );
}
