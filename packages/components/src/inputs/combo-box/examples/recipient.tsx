import { useState } from 'react';
import { ComboBox } from 'rolltop';

const addresses = ['ana.ruiz@example.com', 'billing@example.com', 'kenji.mori@example.org', 'zoe.adler@example.net'];

export function Recipient() {
  const [to, setTo] = useState<string | null>('billing@example.com');
  return (
    <ComboBox
      label="To"
      description={to ? `The invoice goes to ${to}.` : 'Pick an address, or type a new one.'}
      items={addresses}
      editable
      value={to}
      onValueChange={setTo}
      style={{ maxWidth: 320 }}
    />
  );
}
