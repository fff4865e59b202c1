import { useState } from 'react';
import { TextField } from 'rolltop';

export function BankDetails() {
  const [refused, setRefused] = useState(false);
  return (
    <div style={{ display: 'grid', gap: 12, maxWidth: 320 }}>
      <TextField
        label="Account number"
        inputMode="numeric"
        filter={/\d/}
        onFilter={() => setRefused(true)}
        onValueChange={() => setRefused(false)}
        issues={refused ? [{ severity: 'info', message: 'An account number has digits only.' }] : []}
      />
      <TextField
        label="Bank code"
        description="Letters become capitals, and spaces are dropped."
        filter={(text) => text.toUpperCase().replace(/\s/g, '')}
      />
    </div>
  );
}
