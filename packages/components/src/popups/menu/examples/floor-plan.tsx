import { Eraser, MapPin } from 'lucide-react';
import { useState } from 'react';
import { ContextMenu } from 'rolltop';

export function FloorPlan() {
  const [pins, setPins] = useState([{ x: 320, y: 90 }]);
  return (
    <ContextMenu
      items={[
        { label: 'Add a pin here', icon: <MapPin />, onAction: ({ offset }) => setPins([...pins, offset]) },
        {
          label: 'Clear pins',
          icon: <Eraser />,
          shortcut: 'Delete',
          disabled: !pins.length,
          onAction: () => setPins([]),
        },
      ]}
    >
      <section
        aria-label="Floor plan"
        tabIndex={0}
        style={{ position: 'relative', height: 160, padding: 12, border: '1px dashed var(--rolltop-border-strong)' }}
      >
        Right-click, hold a finger, or press Shift+F10.
        {pins.map(({ x, y }, index) => (
          <MapPin key={index} style={{ position: 'absolute', left: x - 12, top: y - 24 }} />
        ))}
      </section>
    </ContextMenu>
  );
}
