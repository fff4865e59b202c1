import { Table, type TableColumn } from 'rolltop';
import { type Shipment, shipmentAt } from '#samples/shipments.js';

// No array: each row is made when it is asked for.
const shipments = { length: 1_000_000, at: shipmentAt };

const columns: TableColumn<Shipment>[] = [
  { id: 'reference', header: 'Reference', width: 120 },
  { id: 'from', header: 'From' },
  { id: 'to', header: 'To' },
  { id: 'cargo', header: 'Cargo', minWidth: 120 },
  { id: 'status', header: 'Status' },
  { id: 'departs', header: 'Departs', width: 110 },
  { id: 'containers', header: 'Containers', width: 120 },
  { id: 'tonnes', header: 'Tonnes', width: 100, cell: ({ value }) => value.toFixed(1) },
];

export function MillionRows() {
  return (
    <Table
      aria-label="Shipments"
      items={shipments}
      getKey={(shipment) => shipment.id}
      columns={columns}
      checkboxes
      style={{ height: 480 }}
    />
  );
}
