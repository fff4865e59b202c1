import { TextField } from 'rolltop';

export function SupplierFields() {
  return (
    <div style={{ display: 'grid', gap: 12, maxWidth: 320 }}>
      <TextField label="Supplier" required description="As it appears on invoices." defaultValue="Nordic Timber" />
      <TextField
        label="VAT number"
        labelDescription="With the country code."
        defaultValue="123 456"
        issues={[
          'Start with two letters, such as NO.',
          { severity: 'warning', message: 'Most VAT numbers have nine digits.' },
          { severity: 'info', message: 'Spaces are ignored.' },
        ]}
      />
      <TextField label="Account" readOnly defaultValue="4010-22" />
      <TextField label="Credit line" disabled defaultValue="Not approved" />
    </div>
  );
}
