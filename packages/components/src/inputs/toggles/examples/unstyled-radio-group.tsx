import { useRadioGroup } from 'rolltop/hooks';

export function UnstyledRadioGroup() {
  const label = 'Seat';
  const { frame, groupProps, choices } = useRadioGroup({
    label,
    items: ['Window', 'Middle', 'Aisle'],
    defaultValue: 'Window',
  });
  return (
    <div {...groupProps}>
      <div {...frame.labelProps}>{label}</div>
      {choices.map((choice) => (
        <label key={choice.key} style={{ display: 'block' }}>
          <input {...choice.inputProps} /> {choice.label}
        </label>
      ))}
    </div>
  );
}
