import { Select } from 'rolltop';
import { ports } from '#samples/shipments.js';

const services = [
  { id: 'sea', name: 'Sea freight', days: 32 },
  { id: 'rail', name: 'Rail', days: 18, full: true },
  { id: 'air', name: 'Air freight', days: 3 },
];

export function ShippingTerms() {
  return (
    <div style={{ display: 'grid', gap: 16, maxWidth: 280 }}>
      <Select
        label="Service"
        items={services}
        getKey={(service) => service.id}
        getLabel={(service) => service.name}
        isDisabled={(service) => service.full ?? false}
        renderItem={({ item }) => `${item.name}, ${item.full ? 'fully booked' : `${item.days} days`}`}
        defaultValue="sea"
        required
      />
      <Select label="Stopover" items={ports} placeholder="None" defaultValue="Le Havre" clearable />
      <Select label="Currency" items={['EUR', 'USD', 'JPY']} placeholder="Choose one" issues={['Choose a currency.']} />
    </div>
  );
}
