import { AlignCenter, AlignLeft, AlignRight, Bold, ChevronDown, Italic, Redo2, Undo2 } from 'lucide-react';
import { Button, Menu, ToggleButton, ToggleGroup, Toolbar, ToolbarSeparator, Tooltip } from 'rolltop';

export function FormatToolbar() {
  return (
    <Toolbar aria-label="Format">
      <Tooltip content="Undo typing">
        <Button variant="quiet" icon={<Undo2 />} aria-label="Undo" />
      </Tooltip>
      <Button variant="quiet" icon={<Redo2 />} aria-label="Redo" disabled />
      <ToolbarSeparator />
      <ToggleButton variant="quiet" icon={<Bold />} aria-label="Bold" defaultPressed />
      <ToggleButton variant="quiet" icon={<Italic />} aria-label="Italic" />
      <ToolbarSeparator />
      <ToggleGroup aria-label="Alignment" defaultValue="left">
        <ToggleButton value="left" icon={<AlignLeft />} aria-label="Left" />
        <ToggleButton value="centre" icon={<AlignCenter />} aria-label="Centre" />
        <ToggleButton value="right" icon={<AlignRight />} aria-label="Right" />
      </ToggleGroup>
      <ToolbarSeparator />
      <Menu
        trigger={
          <Button variant="quiet" endIcon={<ChevronDown />}>
            Insert
          </Button>
        }
        items={[{ label: 'Link' }, { label: 'Picture' }, { label: 'Table' }]}
      />
    </Toolbar>
  );
}
