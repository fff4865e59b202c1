import { useCheckboxGroup } from 'rolltop/hooks';

export function UnstyledCheckboxGroup() {
  const label = 'Meals';
  const { frame, groupProps, choices } = useCheckboxGroup({
    label,
    items: ['Breakfast', 'Lunch', 'Dinner'],
    defaultValue: ['Breakfast'],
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
