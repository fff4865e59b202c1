import { ChevronDown, Copy, Pencil, Trash2 } from 'lucide-react';
import { useState } from 'react';
import {
  Button,
  Menu,
  MenuCheckboxItem,
  MenuItem,
  MenuRadioGroup,
  MenuRadioItem,
  MenuSeparator,
  Submenu,
} from 'rolltop';

export function TaskMenu() {
  const [watching, setWatching] = useState(true);
  const [priority, setPriority] = useState('normal');
  const [done, setDone] = useState('');
  return (
    <>
      <Menu trigger={<Button endIcon={<ChevronDown />}>Task</Button>}>
        <MenuItem icon={<Pencil />} shortcut="F2" onAction={() => setDone('Renamed.')}>
          Rename
        </MenuItem>
        <MenuItem icon={<Copy />} shortcut="Mod+D" onAction={() => setDone('Duplicated.')}>
          Duplicate
        </MenuItem>
        <Submenu label="Move to">
          <MenuItem onAction={() => setDone('Moved to Backlog.')}>Backlog</MenuItem>
          <MenuItem disabled>In progress</MenuItem>
          <MenuItem onAction={() => setDone('Moved to Review.')}>Review</MenuItem>
        </Submenu>
        <MenuCheckboxItem checked={watching} onCheckedChange={setWatching}>
          Watch for changes
        </MenuCheckboxItem>
        <MenuSeparator />
        <MenuRadioGroup label="Priority" value={priority} onValueChange={setPriority}>
          <MenuRadioItem value="urgent">Urgent</MenuRadioItem>
          <MenuRadioItem value="normal">Normal</MenuRadioItem>
        </MenuRadioGroup>
        <MenuSeparator />
        <MenuItem icon={<Trash2 />} danger onAction={() => setDone('Deleted.')}>
          Delete
        </MenuItem>
      </Menu>
      <p role="status">{done}</p>
    </>
  );
}
