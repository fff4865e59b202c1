import { FileText, Folder } from 'lucide-react';
import { useRef, useState } from 'react';
import { RowDrag, Tree } from 'rolltop';
import { moveRow } from 'rolltop/core';
import type { TreeApi } from 'rolltop/hooks';

interface Entry {
  name: string;
  children?: Entry[];
}

const FILES: Entry[] = [
  {
    name: 'Contracts',
    children: [{ name: 'Signed', children: [{ name: 'Lease.pdf' }] }, { name: 'Charter draft.docx' }],
  },
  { name: 'Drawings', children: [{ name: 'Quay wall.dwg' }, { name: 'Crane rails.dwg' }] },
  { name: 'Budget.xlsx' },
  { name: 'Minutes.docx' },
];

const getKey = (entry: Entry) => entry.name;
const getChildren = (entry: Entry) => entry.children;
const withChildren = (entry: Entry, children: Entry[]) => ({ ...entry, children });

export function ProjectFiles() {
  const [files, setFiles] = useState(FILES);
  const tree = useRef<TreeApi<Entry, string>>(null);
  return (
    <RowDrag
      rowsOf={tree}
      canDrop={({ target, position }) => position !== 'into' || target.item.children !== undefined}
      onMove={(move) => setFiles(moveRow(files, move, { getKey, getChildren, withChildren }))}
    >
      <Tree
        aria-label="Project files"
        apiRef={tree}
        items={files}
        getKey={getKey}
        getLabel={getKey}
        getChildren={getChildren}
        defaultExpanded={['Contracts', 'Signed']}
        renderIcon={({ item }) => (item.children ? <Folder /> : <FileText />)}
        style={{ height: 290, maxWidth: 320 }}
      />
    </RowDrag>
  );
}
