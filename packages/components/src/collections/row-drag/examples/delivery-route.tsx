import { useRef, useState } from 'react';
import { RowDrag, Table } from 'rolltop';
import { moveRow } from 'rolltop/core';
import type { TableApi } from 'rolltop/hooks';

const STOPS = [
  { customer: 'Bakkerij De Zon', street: 'Meent 12', parcels: 3 },
  { customer: 'Hotel Maasblik', street: 'Boompjes 40', parcels: 11 },
  { customer: 'Apotheek Centrum', street: 'Lijnbaan 77', parcels: 2 },
  { customer: 'Fietsen Van Dam', street: 'Oostplein 5', parcels: 6 },
  { customer: 'Studio Kade', street: 'Wijnhaven 61', parcels: 1 },
  { customer: 'Café Noord', street: 'Bergweg 203', parcels: 4 },
  { customer: 'Bloemen Iris', street: 'Kruiskade 18', parcels: 5 },
  { customer: 'Boekhandel Maas', street: 'Coolsingel 93', parcels: 8 },
  { customer: 'Kliniek West', street: 'Mathenesserlaan 9', parcels: 2 },
];

type Stop = (typeof STOPS)[number];
const getKey = (stop: Stop) => stop.customer;

export function DeliveryRoute() {
  const [stops, setStops] = useState(STOPS);
  const table = useRef<TableApi<Stop, string>>(null);
  return (
    <RowDrag rowsOf={table} onMove={(move) => setStops(moveRow(stops, move, { getKey }))}>
      <Table
        aria-label="Route"
        apiRef={table}
        items={stops}
        getKey={getKey}
        columns={[
          { id: 'customer', header: 'Customer', width: 180, sortable: false },
          { id: 'street', header: 'Street', width: 170, sortable: false },
          { id: 'parcels', header: 'Parcels', width: 90, align: 'end', sortable: false },
        ]}
        selectionMode="multiple"
        style={{ height: 240, maxWidth: 460 }}
      />
    </RowDrag>
  );
}
