import { Check, RotateCcw, Trash2 } from 'lucide-react';
import { useRef, useState } from 'react';
import { type TableApi, ContextMenu, Table } from 'rolltop';

const placed = [
  { id: 10481, customer: 'Harbour Books', status: 'Shipped' },
  { id: 10482, customer: 'Okafor & Sons', status: 'Packed' },
  { id: 10483, customer: 'Lindqvist Design', status: 'Packed' },
];

export function OrderRowMenu() {
  const table = useRef<TableApi<(typeof placed)[number], number>>(null);
  const [orders, setOrders] = useState(placed);
  const ship = (id: number) =>
    setOrders(orders.map((order) => (order.id === id ? { ...order, status: 'Shipped' } : order)));
  const remove = (id: number) => setOrders(orders.filter((order) => order.id !== id));
  return (
    <ContextMenu
      rowsOf={table}
      items={({ item }) => [
        {
          label: 'Mark as shipped',
          icon: <Check />,
          disabled: item.status === 'Shipped',
          onAction: () => ship(item.id),
        },
        { label: 'Remove', icon: <Trash2 />, shortcut: 'Delete', danger: true, onAction: () => remove(item.id) },
      ]}
      emptySpaceItems={[{ label: 'Restore all orders', icon: <RotateCcw />, onAction: () => setOrders(placed) }]}
    >
      <Table
        aria-label="Orders"
        apiRef={table}
        items={orders}
        getKey={(order) => order.id}
        columns={[
          { id: 'customer', header: 'Customer' },
          { id: 'status', header: 'Status' },
        ]}
        style={{ height: 200 }}
      />
    </ContextMenu>
  );
}
