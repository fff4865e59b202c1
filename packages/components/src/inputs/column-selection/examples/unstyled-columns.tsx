import { useTextBlockSelection } from 'rolltop/hooks';

const mark = { background: '#3b82f655', borderLeft: '1px solid' };

export function UnstyledColumns() {
  const { textAreaProps, overlay } = useTextBlockSelection();
  return (
    <div style={{ position: 'relative' }}>
      <textarea
        aria-label="Tide table"
        rows={4}
        cols={28}
        defaultValue={'Mon\t06:12\t4.1 m\nTue\t06:58\t4.3 m\nWed\t07:41\t4.4 m'}
        {...textAreaProps}
        style={{ font: '14px/20px monospace', ...textAreaProps.style }}
      />
      {overlay && (
        <div {...overlay.props}>
          {overlay.marks.map(({ line, props }) => (
            <div key={line} style={{ ...props.style, ...mark }} />
          ))}
        </div>
      )}
    </div>
  );
}
