import { useTextField } from 'rolltop/hooks';

export function UnstyledTextArea() {
  const label = 'Notes';
  const { frame, inputProps } = useTextField({ label });
  return (
    <div style={{ display: 'grid', maxWidth: 320 }}>
      <label {...frame.labelProps}>{label}</label>
      <textarea {...inputProps} />
    </div>
  );
}
