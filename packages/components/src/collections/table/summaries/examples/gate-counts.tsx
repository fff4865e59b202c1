import { useEffect, useState } from 'react';
import { Table, type TableColumn } from 'rolltop';

interface Terminal {
  name: string;
  lorries: Record<string, number>;
}

const gates = ['North', 'East', 'South', 'Rail'];

// The columns come from data, as they would from a server.
const columns: TableColumn<Terminal>[] = [
  { id: 'name', header: 'Terminal', rowHeader: true },
  ...gates.map((gate): TableColumn<Terminal> => ({ id: gate, value: ({ lorries }) => lorries[gate], summary: 'sum' })),
];

function countsAt(second: number): Terminal[] {
  return ['Containers', 'Bulk', 'Vehicles', 'Reefers', 'Timber'].map((name, row) => ({
    name,
    lorries: Object.fromEntries(
      gates.map((gate, at) => [gate, Math.floor(((second + 90) * (1 + ((row * 3 + at * 2) % 7))) / 9)]),
    ),
  }));
}

export function GateCounts() {
  const [second, setSecond] = useState(0);
  useEffect(() => {
    const timer = setInterval(() => setSecond((last) => last + 1), 1000);
    return () => clearInterval(timer);
  }, []);

  return (
    <Table
      aria-label="Lorries by gate"
      items={countsAt(second)}
      getKey={(terminal) => terminal.name}
      columns={columns}
      summaryColumn={{ header: 'All gates', of: gates, summary: 'sum', width: 130 }}
      excludable
      defaultExcluded={{ rows: ['Reefers'], columns: ['Rail'] }}
      style={{ maxWidth: 760 }}
    />
  );
}
