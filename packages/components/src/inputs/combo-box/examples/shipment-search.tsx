import { ComboBox } from 'rolltop';
import { foldText } from 'rolltop/core';
import { shipments } from '#samples/shipments.js';

// Stands in for fetch(`/shipments?search=${text}`, { signal }).
async function searchShipments(text: string) {
  await new Promise((resolve) => setTimeout(resolve, 400));
  if (text.includes('!')) throw new Error('Bad request');
  return shipments.filter(({ to }) => foldText(to).startsWith(foldText(text))).slice(0, 50);
}

export function ShipmentSearch() {
  return (
    <ComboBox
      label="Shipment"
      description="Search by destination. An exclamation mark makes the request fail."
      loadItems={searchShipments}
      getKey={(shipment) => shipment.id}
      getLabel={(shipment) => `${shipment.reference} to ${shipment.to}`}
      visibleRows={5}
      style={{ maxWidth: 320 }}
    />
  );
}
