import { Printer } from 'lucide-react';
import { Button, Tooltip } from 'rolltop';

export function ReportTooltips() {
  return (
    <div style={{ display: 'flex', flexWrap: 'wrap', gap: 8, paddingTop: 32 }}>
      <Tooltip content="Print all 12 pages">
        <Button icon={<Printer />} aria-label="Print" />
      </Tooltip>
      <Tooltip content="Two receipts are missing" delay={0}>
        <Button disabled focusableWhenDisabled>
          Submit
        </Button>
      </Tooltip>
      <Tooltip content="Reference EXP-2291" stayOpen>
        <Button>Copy reference</Button>
      </Tooltip>
      <Tooltip content="£1,240 of £2,000 is spent" followPointer>
        <Button>Open the travel budget</Button>
      </Tooltip>
    </div>
  );
}
