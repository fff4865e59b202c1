import { useToggleGroup } from 'rolltop/hooks';

export function UnstyledToggleGroup() {
  const { values, groupProps, getToggleProps } = useToggleGroup({ defaultValue: 'Week' });
  return (
    <div aria-label="View" {...groupProps}>
      {['Day', 'Week', 'Month'].map((view) => (
        <button key={view} {...getToggleProps(view)} style={{ fontWeight: values.includes(view) ? 'bold' : 'normal' }}>
          {view}
        </button>
      ))}
    </div>
  );
}
