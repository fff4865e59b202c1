import { useState } from 'react';
import { TextArea } from 'rolltop';

export function DeliveryNotes() {
  const [notes, setNotes] = useState('Ring at the side gate.');
  return (
    <div style={{ display: 'grid', gap: 12, maxWidth: 320 }}>
      <TextArea label="Address" autoComplete="street-address" defaultValue={'Strandgaten 18\n5013 Bergen'} />
      <TextArea
        label="Notes for the driver"
        rows={2}
        maxRows={6}
        maxLength={200}
        value={notes}
        onValueChange={setNotes}
        description={`${notes.length} of 200 characters`}
      />
    </div>
  );
}
