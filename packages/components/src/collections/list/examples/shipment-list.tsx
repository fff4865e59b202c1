import { useState } from 'react';
import { List } from 'rolltop';
import { shipments } from '#samples/shipments.js';

export function ShipmentList() {
  const [opened, setOpened] = useState<string>();
  return (
    <div style={{ display: 'grid', gap: 8, maxWidth: 320 }}>
      <List
        aria-label="Shipments"
        items={shipments}
        getKey={(shipment) => shipment.id}
        getLabel={(shipment) => shipment.cargo}
        selectionMode="multiple"
        rowHeight="auto"
        estimatedRowHeight={48}
        renderItem={({ item }) => (
          <>
            <strong>{item.cargo}</strong>
            <div style={{ color: 'var(--rolltop-text-muted)' }}>
              {item.from} to {item.to}
              {item.status === 'In customs' && ', held in customs until the papers have been checked'}
            </div>
          </>
        )}
        onAction={(shipment) => setOpened(shipment.reference)}
        style={{ height: 360 }}
      />
      <output>{opened ? `Opened ${opened}` : 'Press Enter or double-click to open a shipment.'}</output>
    </div>
  );
}
