import { useRef, useState } from 'react';
import { Alert, type AlertApi, Button } from 'rolltop';

export function ConfirmDelete() {
  const alert = useRef<AlertApi>(null);
  const [outcome, setOutcome] = useState('');

  async function remove() {
    const confirmed = await alert.current?.show({
      kind: 'confirm',
      title: 'Delete 3 invoices?',
      content: 'Their numbers will not be used again. This cannot be undone.',
      confirmLabel: 'Delete',
      danger: true,
    });
    setOutcome(confirmed ? 'The invoices were deleted.' : 'The invoices were kept.');
  }

  return (
    <>
      <Button onClick={remove}>Delete invoices…</Button>
      <p role="status">{outcome}</p>
      <Alert apiRef={alert} />
    </>
  );
}
