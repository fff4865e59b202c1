import { useState } from 'react';
import { columnFilters, Pagination, Table, type TableColumn } from 'rolltop';
import { type Shipment, shipments } from '#samples/shipments.js';

const columns: TableColumn<Shipment>[] = [
  { id: 'reference', header: 'Reference' },
  { id: 'cargo', header: 'Cargo', filter: columnFilters.values() },
  { id: 'to', header: 'Destination' },
  { id: 'containers', header: 'Containers' },
];

const PAGE_SIZE = 8;

export function PagedShipments() {
  const [page, setPage] = useState(0);
  const [count, setCount] = useState(shipments.length);
  return (
    <div style={{ display: 'grid', gap: 12 }}>
      <Table
        aria-label="Shipments"
        items={shipments}
        getKey={(shipment) => shipment.id}
        columns={columns}
        checkboxes
        pageSize={PAGE_SIZE}
        page={page}
        onPageChange={setPage}
        onRowCountChange={setCount}
      />
      <Pagination pageCount={Math.ceil(count / PAGE_SIZE)} page={page} onPageChange={setPage} />
    </div>
  );
}
