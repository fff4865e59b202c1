import { useState } from 'react';
import { Button, Menu } from 'rolltop';

export function ExportMenu() {
  const [headers, setHeaders] = useState(true);
  const [done, setDone] = useState('');
  const formats = ['CSV', 'JSON', 'PDF'].map((label) => ({ label, onAction: () => setDone(`Exported as ${label}.`) }));
  return (
    <>
      <Menu
        trigger={<Button>Export</Button>}
        items={[
          { type: 'group', label: 'Format', items: formats },
          { type: 'separator' },
          { type: 'checkbox', label: 'Include headers', checked: headers, onCheckedChange: setHeaders, keepOpen: true },
        ]}
      />
      <p role="status">{done}</p>
    </>
  );
}
