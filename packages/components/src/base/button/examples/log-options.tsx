import { Pin, WrapText } from 'lucide-react';
import { ToggleButton } from 'rolltop';

export function LogOptions() {
  return (
    <div style={{ display: 'flex', gap: 8 }}>
      <ToggleButton icon={<WrapText />} defaultPressed>
        Wrap lines
      </ToggleButton>
      <ToggleButton icon={<Pin />}>Follow output</ToggleButton>
    </div>
  );
}
