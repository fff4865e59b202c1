import { NumberField } from 'rolltop';

export function OrderLine() {
  return (
    <div style={{ display: 'grid', gap: 12, maxWidth: 220 }}>
      <NumberField label="Quantity" integer min={1} max={500} defaultValue={12} />
      <NumberField
        label="Unit price"
        format={{ style: 'currency', currency: 'EUR' }}
        min={0}
        step={0.5}
        defaultValue={1249.5}
      />
      <NumberField label="Discount" format={{ style: 'percent' }} min={0} max={1} defaultValue={0.15} />
      <NumberField label="Storage temperature" suffix="°C" stepButtons={false} defaultValue={-18} />
    </div>
  );
}
