import { List, Table } from 'rolltop';
import { useSelection } from 'rolltop/hooks';
import { type Shipment, shipments } from '#samples/shipments.js';

const recent = shipments.slice(0, 40);
const atSea = recent.filter((shipment) => shipment.status === 'At sea');
const getKey = (shipment: Shipment) => shipment.id;

export function SharedSelection() {
  const { selection, set } = useSelection({ getKey, defaultSelection: [atSea[0]!.id] });
  const shared = { getKey, selection, onSelectionChange: set, selectionMode: 'multiple' } as const;
  return (
    <div style={{ display: 'grid', gridTemplateColumns: '2fr 1fr', gap: 12 }}>
      <Table
        aria-label="Recent shipments"
        items={recent}
        columns={[
          { id: 'reference', header: 'Reference' },
          { id: 'cargo', header: 'Cargo' },
          { id: 'status', header: 'Status' },
        ]}
        style={{ height: 300 }}
        {...shared}
      />
      <List
        aria-label="At sea"
        items={atSea}
        getLabel={(each) => `${each.reference} to ${each.to}`}
        style={{ height: 300 }}
        {...shared}
      />
    </div>
  );
}
