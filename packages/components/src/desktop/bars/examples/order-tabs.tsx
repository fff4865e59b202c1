import { History, Package, Receipt, Undo2 } from 'lucide-react';
import { Tabs } from 'rolltop';

export function OrderTabs() {
  return (
    <Tabs
      aria-label="Order 10482"
      items={[
        { id: 'items', label: 'Items', icon: <Package />, content: 'Two oak desks and a reading lamp.' },
        { id: 'invoice', label: 'Invoice', icon: <Receipt />, content: 'Paid by bank transfer on 12 March.' },
        { id: 'returns', label: 'Returns', icon: <Undo2 />, content: 'Nothing was returned.', disabled: true },
        { id: 'history', label: 'History', icon: <History />, content: 'Placed on 9 March, shipped on 14 March.' },
      ]}
    />
  );
}
