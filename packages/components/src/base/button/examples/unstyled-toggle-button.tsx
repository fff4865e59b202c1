import { useToggleButton } from 'rolltop/hooks';

export function UnstyledToggleButton() {
  const { pressed, toggleProps } = useToggleButton();
  return (
    <button type="button" {...toggleProps} style={{ fontWeight: pressed ? 'bold' : 'normal' }}>
      Bold
    </button>
  );
}
