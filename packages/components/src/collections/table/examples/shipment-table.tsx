import { Table } from 'rolltop';
import { shipments } from '#samples/shipments.js';

export function ShipmentTable() {
  return (
    <Table
      aria-label="Shipments"
      items={shipments}
      getKey={(shipment) => shipment.id}
      columns={[
        { id: 'reference', header: 'Reference', width: 120 },
        { id: 'route', header: 'Route', flex: 2, value: ({ from, to }) => `${from} – ${to}` },
        { id: 'cargo', header: 'Cargo' },
        { id: 'status', header: 'Status' },
        { id: 'tonnes', header: 'Weight', width: 110, cell: ({ value }) => `${value.toFixed(1)} t` },
      ]}
      defaultSort={[{ column: 'tonnes', direction: 'desc' }]}
      selectionMode="multiple"
      striped
      style={{ height: 360 }}
    />
  );
}
