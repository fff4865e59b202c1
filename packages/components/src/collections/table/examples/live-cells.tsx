import { useEffect } from 'react';
import { Table } from 'rolltop';
import { signal } from 'rolltop/core';
import { ports } from '#samples/shipments.js';

const terminals = ports
  .slice(0, 8)
  .map((port, index) => ({ port, cranes: 4 + (index % 5), moves: signal(1200 + index * 137) }));

export function LiveCells() {
  useEffect(() => {
    const timer = setInterval(() => terminals[Math.floor(Math.random() * terminals.length)]!.moves.value++, 100);
    return () => clearInterval(timer);
  }, []);

  return (
    <Table
      aria-label="Terminals"
      items={terminals}
      getKey={(terminal) => terminal.port}
      columns={[
        { id: 'port', header: 'Port' },
        { id: 'cranes', header: 'Cranes' },
        { id: 'today', header: 'Moves today', value: (terminal) => terminal.moves.value },
      ]}
      style={{ maxWidth: 480 }}
    />
  );
}
