import { useTable } from 'rolltop/hooks';
import { shipments } from '#samples/shipments.js';

const ARROWS = { asc: ' ▲', desc: ' ▼' };

export function UnstyledTable() {
  const { tableProps, headProps, headerRowProps, headers, bodyProps, rows } = useTable({
    items: shipments,
    getKey: (shipment) => shipment.id,
    columns: [
      { id: 'reference', header: 'Reference' },
      { id: 'cargo', header: 'Cargo' },
      { id: 'containers', header: 'Containers' },
    ],
    selectionMode: 'multiple',
    rowHeight: 22,
  });

  return (
    <div aria-label="Shipments" {...tableProps} style={{ ...tableProps.style, height: 240, border: '1px solid' }}>
      <div {...headProps} style={{ ...headProps.style, background: 'Canvas', fontWeight: 'bold' }}>
        <div {...headerRowProps}>
          {headers.map(({ slot, props, content, sort }) => (
            <div key={slot} {...props}>
              {content}
              <span aria-hidden>{sort && ARROWS[sort]}</span>
            </div>
          ))}
        </div>
      </div>
      <div {...bodyProps}>
        {rows.map((row) => (
          <div
            key={row.slot}
            {...row.props}
            style={{ ...row.props.style, background: row.selected ? '#8885' : undefined }}
          >
            {row.render().map((content, at) => (
              <div key={row.cells[at]!.slot} {...row.cells[at]!.props}>
                {content}
              </div>
            ))}
          </div>
        ))}
      </div>
    </div>
  );
}
