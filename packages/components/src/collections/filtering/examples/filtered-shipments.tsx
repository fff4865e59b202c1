import { useState } from 'react';
import { columnFilters, Table, type TableColumn, TextField } from 'rolltop';
import { type Shipment, shipments } from '#samples/shipments.js';

const columns: TableColumn<Shipment>[] = [
  { id: 'reference', header: 'Reference', filter: columnFilters.text() },
  { id: 'to', header: 'Destination', filter: columnFilters.values() },
  { id: 'status', header: 'Status', filter: columnFilters.values() },
  { id: 'departs', header: 'Departs', filter: columnFilters.date() },
  { id: 'containers', header: 'Containers', filter: columnFilters.number(), summary: 'sum' },
];

export function FilteredShipments() {
  const [search, setSearch] = useState('');
  return (
    <div style={{ display: 'grid', gap: 12 }}>
      <TextField
        type="search"
        aria-label="Search"
        placeholder="Search"
        value={search}
        onValueChange={setSearch}
        style={{ width: 240 }}
      />
      <Table
        aria-label="Shipments"
        items={shipments}
        getKey={(shipment) => shipment.id}
        columns={columns}
        search={search}
        defaultFilters={[{ column: 'status', type: 'values', values: ['Delivered'], exclude: true }]}
        style={{ height: 400 }}
      />
    </div>
  );
}
