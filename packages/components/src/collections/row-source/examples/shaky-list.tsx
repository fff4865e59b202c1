import { List } from 'rolltop';
import type { RowRequest } from 'rolltop/core';
import { shipmentAt } from '#samples/shipments.js';

let calls = 0;

/** Stands in for a server that tells no total, and drops every third request. */
async function load({ start, count }: RowRequest) {
  await new Promise((resolve) => setTimeout(resolve, 500));
  if (++calls % 3 === 0) throw new Error('The server did not answer.');
  return {
    rows: Array.from({ length: Math.max(Math.min(count, 1250 - start), 0) }, (_, at) => shipmentAt(start + at)),
  };
}

export function ShakyList() {
  return (
    <List
      aria-label="Shipments"
      load={load}
      getKey={(shipment) => shipment.id}
      getLabel={({ reference, cargo }) => `${reference}, ${cargo}`}
      style={{ height: 300, maxWidth: 320 }}
    />
  );
}
