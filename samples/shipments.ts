// Made-up shipments between real ports.

export interface Shipment {
  readonly id: number;
  readonly reference: string;
  readonly from: string;
  readonly to: string;
  readonly cargo: string;
  readonly status: 'Booked' | 'At sea' | 'In customs' | 'Delivered';
  readonly departs: string;
  readonly containers: number;
  readonly tonnes: number;
}

export const ports = [
  'Aarhus',
  'Ålesund',
  'Algeciras',
  'Antwerp',
  'Auckland',
  'Bergen',
  'Bilbao',
  'Busan',
  'Callao',
  'Cape Town',
  'Colombo',
  'Durban',
  'Gdańsk',
  'Genoa',
  'Gothenburg',
  'Halifax',
  'Hamburg',
  'La Spezia',
  'Le Havre',
  'Mombasa',
  'Montréal',
  'Piraeus',
  'Rotterdam',
  'Santos',
  'Singapore',
  'Tangier',
  'Valparaíso',
  'Vancouver',
  'Yokohama',
];
const CARGO = [
  'Coffee beans',
  'Timber',
  'Bicycle parts',
  'Olive oil',
  'Solar panels',
  'Paper pulp',
  'Frozen fish',
  'Ceramic tiles',
];
const STATUSES = ['Booked', 'At sea', 'In customs', 'Delivered'] as const;
const DAYS = Array.from({ length: 365 }, (_, day) => new Date(Date.UTC(2026, 0, day + 1)).toISOString().slice(0, 10));

/** The same shipment for the same index, every time. */
export function shipmentAt(index: number): Shipment {
  let state = index + 1;
  function below(limit: number): number {
    state = Math.imul(state ^ (state >>> 15), 0x2c1b3c6d) + 0x9e3779b9;
    return (state >>> 8) % limit;
  }
  const from = below(ports.length);
  const containers = 1 + below(40);
  return {
    id: index,
    reference: `SH-${100_001 + index}`,
    from: ports[from]!,
    to: ports[(from + 1 + below(ports.length - 1)) % ports.length]!,
    cargo: CARGO[below(CARGO.length)]!,
    status: STATUSES[below(STATUSES.length)]!,
    departs: DAYS[below(DAYS.length)]!,
    containers,
    tonnes: (containers * (80 + below(160))) / 10,
  };
}

export const shipments = Array.from({ length: 500 }, (_, index) => shipmentAt(index));
