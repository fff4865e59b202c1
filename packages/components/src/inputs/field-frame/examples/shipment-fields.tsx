import { Info } from 'lucide-react';
import { Button, Checkbox, DatePicker, NumberField, RadioGroup, Switch, TextField, Tooltip } from 'rolltop';

export function ShipmentFields() {
  const help = (
    <Tooltip content="Printed on the delivery note.">
      <Button variant="quiet" icon={<Info />} aria-label="About the reference" />
    </Tooltip>
  );
  return (
    <div style={{ display: 'grid', gap: 12, maxWidth: 440 }}>
      <TextField labelPlacement="beside" label="Reference" labelAddon={help} required defaultValue="PO-20418" />
      <NumberField
        labelPlacement="beside"
        label="Gross weight, with pallets and packing"
        suffix="kg"
        defaultValue={1240}
        min={0}
      />
      <DatePicker labelPlacement="beside" label="Pickup" labelDescription="Local time." defaultValue="2030-04-24" />
      <RadioGroup
        labelPlacement="beside"
        label="Mode"
        items={['Road', 'Rail', 'Sea']}
        defaultValue="Rail"
        orientation="horizontal"
      />
      <Checkbox labelPlacement="beside" label="Fragile" />
      <Switch labelPlacement="beside" label="Tracking" defaultChecked />
    </div>
  );
}
