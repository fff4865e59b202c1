import { Checkbox } from 'rolltop';

export function OrderOptions() {
  return (
    <div style={{ display: 'grid', gap: 4, maxWidth: 320 }}>
      <Checkbox label="Gift wrap" name="gift" defaultChecked description="Adds a day to the delivery." />
      <Checkbox label="Leave at the door" name="leave" />
      <Checkbox label="Insured" defaultChecked readOnly />
      <Checkbox label="Same-day delivery" disabled />
      <Checkbox label="I accept the terms" required issues={['Accept the terms to order.']} />
    </div>
  );
}
