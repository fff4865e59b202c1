import { useState } from 'react';
import { DatePicker, TextField } from 'rolltop';
import { useFocusWithin } from 'rolltop/hooks';

export function TaskDraft() {
  const [saved, setSaved] = useState(false);
  const { focusWithin, focusWithinProps } = useFocusWithin({ onFocusWithinChange: (within) => setSaved(!within) });
  const restingStatus = saved ? 'Saved.' : 'Saves when you leave it.';
  return (
    <>
      <div {...focusWithinProps} style={{ display: 'grid', gap: 12, maxWidth: 320 }}>
        <TextField label="Task" defaultValue="Renew the lease" />
        <DatePicker label="Due" defaultValue="2030-04-24" />
      </div>
      <p role="status">{focusWithin ? 'Editing…' : restingStatus}</p>
    </>
  );
}
