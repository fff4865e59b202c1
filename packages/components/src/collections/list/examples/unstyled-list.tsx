import { useList } from 'rolltop/hooks';
import { ports } from '#samples/shipments.js';

export function UnstyledList() {
  const { listProps, contentProps, rows } = useList({ items: ports, rowHeight: 22 });
  return (
    <div aria-label="Ports" {...listProps} style={{ ...listProps.style, height: 200, width: 240, border: '1px solid' }}>
      <div {...contentProps}>
        {rows.map(({ slot, props, selected, render }) => (
          <div key={slot} {...props}>
            {selected ? <b>✓ {render()}</b> : render()}
          </div>
        ))}
      </div>
    </div>
  );
}
