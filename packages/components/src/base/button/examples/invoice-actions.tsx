import { ArrowUpRight, Download, Settings, Trash2 } from 'lucide-react';
import { Button } from 'rolltop';

export function InvoiceActions() {
  return (
    <div style={{ display: 'flex', flexWrap: 'wrap', gap: 8 }}>
      <Button variant="primary">Send invoice</Button>
      <Button icon={<Download />}>Download</Button>
      <Button variant="quiet" endIcon={<ArrowUpRight />}>
        Preview
      </Button>
      <Button variant="danger" icon={<Trash2 />} mnemonic="d">
        Delete
      </Button>
      <Button icon={<Settings />} aria-label="Settings" />
      <Button disabled>Mark as paid</Button>
      <Button pending>Check payment</Button>
    </div>
  );
}
