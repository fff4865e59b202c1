import { List } from 'rolltop';

export function EmptyList() {
  return (
    <List aria-label="Delayed ships" items={[]} empty="No ship is delayed." style={{ height: 160, maxWidth: 280 }} />
  );
}
