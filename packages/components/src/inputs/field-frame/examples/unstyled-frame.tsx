import { useFieldFrame } from 'rolltop/hooks';

export function UnstyledFrame() {
  const label = 'Postcode';
  const frame = useFieldFrame({ label, issues: ['Enter four digits.'] });
  return (
    <div>
      <label {...frame.labelProps}>{label}</label> <input defaultValue="12" {...frame.controlProps} />
      <div {...frame.issuesProps}>
        {frame.issues.map(({ message }) => (
          <p key={message}>{message}</p>
        ))}
      </div>
    </div>
  );
}
