import { useTextField } from 'rolltop/hooks';

export function UnstyledTextField() {
  const label = 'City';
  const { frame, inputProps } = useTextField({ label, defaultValue: 'Bergen' });
  return (
    <div>
      <label {...frame.labelProps}>{label}</label> <input {...inputProps} />
    </div>
  );
}
