import { useVirtualList } from 'rolltop/hooks';

const factors = Array.from({ length: 1000 }, (_, index) => index + 1);
const widths = factors.map(() => ({ width: 72 }));

export function TimesTable() {
  const { viewportProps, contentProps, rows, columns } = useVirtualList({
    items: factors,
    columns: widths,
    rowHeight: 24,
  });
  return (
    <section
      aria-label="Times table"
      tabIndex={0}
      {...viewportProps}
      style={{ ...viewportProps.style, height: 240, border: '1px solid' }}
    >
      <div {...contentProps}>
        {rows.map(({ slot, item, props }) => (
          <div key={slot} {...props} style={{ ...props.style, display: 'flex', textAlign: 'end' }}>
            {columns.map((column) => (
              <div key={column.slot} style={column.style}>
                {item * (column.index + 1)}
              </div>
            ))}
          </div>
        ))}
      </div>
    </section>
  );
}
