import { useState } from 'react';
import { Alert, Button } from 'rolltop';

export function ImportIssues() {
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button onClick={() => setOpen(true)}>Import customers</Button>
      <Alert
        open={open}
        onOpenChange={setOpen}
        title="The customers were not imported"
        issues={[
          { severity: 'error', message: 'Row 4 has no name.' },
          { severity: 'warning', message: 'Row 7 has the same address as row 2.' },
          { severity: 'error', message: 'Row 9 has an email address with no @.' },
          { severity: 'info', message: 'The Fax column is not used.' },
        ]}
      />
    </>
  );
}
