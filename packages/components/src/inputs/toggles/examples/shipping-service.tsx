import { RadioGroup } from 'rolltop';

const services = [
  { id: 'standard', name: 'Standard', time: 'Three to five working days.' },
  { id: 'express', name: 'Express', time: 'The next working day.' },
  { id: 'courier', name: 'Courier', time: 'Not offered at this address.' },
];

export function ShippingService() {
  return (
    <div style={{ display: 'grid', gap: 12, maxWidth: 320 }}>
      <RadioGroup
        label="Shipping"
        name="service"
        items={services}
        getKey={(service) => service.id}
        getLabel={(service) => service.name}
        getDescription={(service) => service.time}
        isDisabled={(service) => service.id === 'courier'}
        defaultValue="standard"
      />
      <RadioGroup label="Box" name="box" items={['Small', 'Medium', 'Large']} orientation="horizontal" required />
    </div>
  );
}
