import { useState } from 'react';
import { type CellChange, editors, Table, type TableColumn } from 'rolltop';
import { type Shipment, shipments } from '#samples/shipments.js';

const statuses = ['Booked', 'At sea', 'In customs', 'Delivered'] as const;

const columns: TableColumn<Shipment>[] = [
  { id: 'reference', header: 'Reference', rowHeader: true },
  { id: 'status', header: 'Status', editor: editors.choice(statuses, { alwaysOpen: true }) },
  { id: 'tonnes', header: 'Tonnes', editor: editors.number({ format: { minimumFractionDigits: 1 } }) },
];

let calls = 0;

/** Stands in for a server that drops every third request. */
async function store() {
  await new Promise((resolve) => setTimeout(resolve, 900));
  if (++calls % 3 === 0) throw new Error('The server did not answer.');
}

export function SlowSaves() {
  const [rows, setRows] = useState(() => shipments.slice(0, 40));

  async function save({ key, column, value }: CellChange<number>) {
    await store();
    setRows((all) => all.map((row) => (row.id === key ? { ...row, [column]: value } : row)));
  }

  return (
    <Table
      aria-label="Shipments"
      items={rows}
      getKey={(row) => row.id}
      columns={columns}
      onEdit={save}
      style={{ height: 280, maxWidth: 560 }}
    />
  );
}
