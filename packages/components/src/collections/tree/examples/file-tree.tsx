import { File, Folder, FolderOpen } from 'lucide-react';
import { useRef, useState } from 'react';
import { ContextMenu, editors, TextField, Tree, type TreeApi } from 'rolltop';
import { addBranch, foldText, removeBranch } from 'rolltop/core';
import { type FileEntry, files } from '#samples/files.js';

const shape = {
  getKey: (entry: FileEntry) => entry.id,
  getChildren: (entry: FileEntry) => entry.children,
  withChildren: (entry: FileEntry, children: FileEntry[]) => ({ ...entry, children }),
};
const editor = editors.text();

function renamed(entries: readonly FileEntry[], id: string, name: string): FileEntry[] {
  return entries.map((entry) =>
    entry.id === id ? { ...entry, name } : { ...entry, children: entry.children && renamed(entry.children, id, name) },
  );
}

export function FileTree() {
  const [roots, setRoots] = useState(files);
  const [search, setSearch] = useState('');
  const api = useRef<TreeApi<FileEntry, string>>(null);

  function add({ after }: { after: string | null }) {
    const entry = { id: crypto.randomUUID(), name: 'Untitled.txt', kilobytes: 0 };
    setRoots(addBranch(roots, entry, { key: after, position: 'after' }, shape));
    return entry.id;
  }

  return (
    <div style={{ display: 'grid', gap: 12, maxWidth: 320 }}>
      <TextField
        type="search"
        aria-label="Find a file"
        placeholder="Find a file"
        value={search}
        onValueChange={setSearch}
      />
      <ContextMenu rowsOf={api} items={(row) => api.current!.rowMenu(row)}>
        <Tree
          aria-label="Files"
          apiRef={api}
          items={roots}
          getKey={shape.getKey}
          getChildren={shape.getChildren}
          getLabel={(entry) => entry.name}
          renderIcon={({ item, branch }) => {
            if (!item.children) return <File />;
            return branch.expanded ? <FolderOpen /> : <Folder />;
          }}
          defaultExpanded={['Contracts', 'Carriers']}
          filter={search ? (entry) => foldText(entry.name).includes(foldText(search)) : undefined}
          editor={editor}
          editorLabel="Name"
          rules="required"
          onEdit={({ key, value }) => setRoots(renamed(roots, key, String(value)))}
          onAdd={add}
          addRow={false}
          onDelete={([key]) => {
            const rest = removeBranch(roots, key!, shape);
            setRoots(rest);
            api.current!.addUndoStep({ undo: () => setRoots(roots), redo: () => setRoots(rest) });
          }}
          style={{ height: 340 }}
        />
      </ContextMenu>
    </div>
  );
}
