import { useState } from 'react';
import { columnFilters, ColumnMenu, Table, type TableColumn } from 'rolltop';
import { TableStateError, tableStateFromJSON } from 'rolltop/core';
import { type Shipment, shipments } from '#samples/shipments.js';

const columns: TableColumn<Shipment>[] = [
  { id: 'reference', header: 'Reference' },
  { id: 'cargo', header: 'Cargo', filter: columnFilters.values() },
  { id: 'to', header: 'Destination' },
  { id: 'containers', header: 'Containers' },
];

function readState() {
  const stored = localStorage.getItem('shipments-table');
  try {
    return stored === null ? undefined : tableStateFromJSON(stored);
  } catch (error) {
    if (error instanceof TableStateError) return undefined;
    throw error;
  }
}

export function SavedState() {
  const [saved] = useState(readState);
  return (
    <Table
      aria-label="Shipments"
      items={shipments}
      getKey={(shipment) => shipment.id}
      columns={columns}
      renderColumnMenu={(column) => <ColumnMenu column={column} />}
      defaultState={saved}
      onStateChange={(state) => localStorage.setItem('shipments-table', JSON.stringify(state))}
      style={{ height: 280 }}
    />
  );
}
