import { Share2 } from 'lucide-react';
import { Button, Popover } from 'rolltop';

export function SharePopover() {
  return (
    <Popover trigger={<Button icon={<Share2 />}>Share</Button>} style={{ width: 260 }}>
      {({ close }) => (
        <>
          <strong>Share with Finance</strong>
          <p style={{ margin: '4px 0 12px' }}>Its 14 members will be able to read and comment on this report.</p>
          <Button variant="primary" onClick={close}>
            Share report
          </Button>
        </>
      )}
    </Popover>
  );
}
