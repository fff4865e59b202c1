import { useState } from 'react';
import { MenuBar, MenuCheckboxItem, MenuItem, MenuSeparator, Submenu } from 'rolltop';

export function EditorMenuBar() {
  const [ruler, setRuler] = useState(true);
  const [done, setDone] = useState('');
  return (
    <>
      <MenuBar aria-label="Editor">
        <Submenu label="File">
          <Submenu label="Open recent">
            {['Budget', 'Board minutes'].map((name) => (
              <MenuItem key={name} onAction={() => setDone(`Opened ${name}.`)}>
                {name}
              </MenuItem>
            ))}
          </Submenu>
          <MenuSeparator />
          <MenuItem shortcut="Mod+S" onAction={() => setDone('Saved.')}>
            Save
          </MenuItem>
          <MenuItem shortcut="Mod+Shift+S" onAction={() => setDone('Saved a copy.')}>
            Save a copy
          </MenuItem>
        </Submenu>
        <Submenu label="Edit">
          <MenuItem shortcut="Mod+Z" onAction={() => setDone('Undone.')}>
            Undo
          </MenuItem>
          <MenuItem shortcut="Mod+Y" disabled>
            Redo
          </MenuItem>
        </Submenu>
        <Submenu label="View">
          <MenuCheckboxItem checked={ruler} onCheckedChange={setRuler}>
            Ruler
          </MenuCheckboxItem>
        </Submenu>
      </MenuBar>
      <p role="status">{done}</p>
    </>
  );
}
