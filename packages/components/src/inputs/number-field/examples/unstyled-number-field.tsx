import { useNumberField } from 'rolltop/hooks';

export function UnstyledNumberField() {
  const label = 'Guests';
  const { frame, inputProps, hiddenInputProps, decreaseProps, increaseProps } = useNumberField({
    label,
    name: 'guests',
    integer: true,
    min: 1,
    max: 8,
    defaultValue: 2,
  });
  return (
    <div>
      <label {...frame.labelProps}>{label}</label> <button {...decreaseProps}>−</button>
      <input {...inputProps} />
      <button {...increaseProps}>+</button>
      <input {...hiddenInputProps} />
      <div {...frame.issuesProps}>
        {frame.issues.map(({ message }) => (
          <p key={message}>{message}</p>
        ))}
      </div>
    </div>
  );
}
