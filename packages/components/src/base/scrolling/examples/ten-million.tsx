import { useVirtualList } from 'rolltop/hooks';
import { shipmentAt } from '#samples/shipments.js';

const shipments = { length: 10_000_000, at: shipmentAt };

export function TenMillion() {
  const { viewportProps, contentProps, rows, visibleRows, scrollTo } = useVirtualList({
    items: shipments,
    getKey: (shipment) => shipment.id,
    rowHeight: 24,
  });
  return (
    <>
      <p>
        <button type="button" onClick={() => scrollTo(4_999_999, { align: 'center' })}>
          Go to the middle
        </button>{' '}
        {visibleRows &&
          `Rows ${(visibleRows.first + 1).toLocaleString()} to ${(visibleRows.last + 1).toLocaleString()}`}
      </p>
      <section
        aria-label="Shipments"
        tabIndex={0}
        {...viewportProps}
        style={{ ...viewportProps.style, height: 240, border: '1px solid' }}
      >
        <div role="list" {...contentProps}>
          {rows.map(({ slot, index, item, props }) => (
            <div key={slot} role="listitem" aria-posinset={index + 1} aria-setsize={shipments.length} {...props}>
              {item.reference}: {item.cargo} to {item.to}
            </div>
          ))}
        </div>
      </section>
    </>
  );
}
