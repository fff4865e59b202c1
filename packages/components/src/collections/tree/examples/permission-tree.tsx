import { Tree } from 'rolltop';

const permissions = [
  { id: 'shipments', name: 'Shipments' },
  { id: 'shipments.read', name: 'See shipments', parent: 'shipments' },
  { id: 'shipments.book', name: 'Book a shipment', parent: 'shipments' },
  { id: 'shipments.cancel', name: 'Cancel a shipment', parent: 'shipments' },
  { id: 'invoices', name: 'Invoices' },
  { id: 'invoices.read', name: 'See invoices', parent: 'invoices' },
  { id: 'invoices.send', name: 'Send an invoice', parent: 'invoices' },
];

export function PermissionTree() {
  return (
    <Tree
      aria-label="Permissions"
      items={permissions}
      getKey={(permission) => permission.id}
      getParentKey={(permission) => permission.parent}
      getLabel={(permission) => permission.name}
      checkboxes
      defaultChecked={['shipments.read', 'invoices']}
      defaultExpanded={['shipments', 'invoices']}
      style={{ height: 230, maxWidth: 320 }}
    />
  );
}
