import { FieldFrame } from 'rolltop';
import { useFieldFrame } from 'rolltop/hooks';

export function BrandColour() {
  const options = { label: 'Brand colour', description: 'Used in the header of invoices.' };
  const frame = useFieldFrame(options);
  return (
    <FieldFrame {...options} frame={frame}>
      <input type="color" defaultValue="#5046d6" {...frame.controlProps} />
    </FieldFrame>
  );
}
