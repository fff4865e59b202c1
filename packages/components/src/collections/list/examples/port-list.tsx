import { List } from 'rolltop';
import { ports } from '#samples/shipments.js';

export function PortList() {
  return (
    <List aria-label="Ports" items={ports} defaultSelection={['Antwerp']} style={{ height: 280, maxWidth: 280 }} />
  );
}
