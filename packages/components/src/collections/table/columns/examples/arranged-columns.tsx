import { ColumnMenu, Table, type TableColumn } from 'rolltop';
import { type Shipment, shipments } from '#samples/shipments.js';

const columns: TableColumn<Shipment>[] = [
  { id: 'reference', header: 'Reference', width: 120, pinned: 'start', rowHeader: true },
  { id: 'from', header: 'From', width: 160, group: 'Route' },
  { id: 'to', header: 'To', width: 160, group: 'Route' },
  { id: 'departs', header: 'Departs', width: 140, group: 'Route' },
  { id: 'cargo', header: 'Cargo', width: 180, group: 'Load' },
  { id: 'containers', header: 'Containers', width: 140, group: 'Load' },
  { id: 'tonnes', header: 'Tonnes', width: 120, group: 'Load', format: (value) => value.toFixed(1) },
  { id: 'id', header: 'Number', width: 110, hidden: true },
  { id: 'status', header: 'Status', width: 120, pinned: 'end' },
];

export function ArrangedColumns() {
  return (
    <Table
      aria-label="Shipments"
      items={shipments}
      getKey={(shipment) => shipment.id}
      columns={columns}
      renderColumnMenu={(column) => <ColumnMenu column={column} />}
      selectionMode="multiple"
      style={{ height: 380, maxWidth: 860 }}
    />
  );
}
