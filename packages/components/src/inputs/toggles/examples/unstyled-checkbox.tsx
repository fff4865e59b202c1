import { useCheckbox } from 'rolltop/hooks';

export function UnstyledCheckbox() {
  const label = 'All rights';
  const { frame, inputProps } = useCheckbox({ label, defaultChecked: 'mixed' });
  return (
    <div>
      <input {...inputProps} /> <label {...frame.labelProps}>{label}</label>
    </div>
  );
}
