import { Table } from 'rolltop';
import { shipments } from '#samples/shipments.js';

export function EmptyTable() {
  return (
    <Table
      aria-label="Heavy shipments"
      items={shipments}
      getKey={(shipment) => shipment.id}
      columns={[
        { id: 'reference', header: 'Reference' },
        { id: 'cargo', header: 'Cargo' },
        { id: 'tonnes', header: 'Tonnes' },
      ]}
      filter={(shipment) => shipment.tonnes > 5000}
      empty="No shipment weighs more than 5,000 tonnes."
      style={{ height: 200 }}
    />
  );
}
