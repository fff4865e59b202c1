import { createRef, type ReactNode } from 'react';
import { type NodeRendererProps, Tree, type TreeApi } from 'react-arborist';
import { enter } from './driver.js';
import type { Node } from './workload.js';

const api = createRef<TreeApi<Node> | undefined>();
const idOf = (node: Node): string => String(node.id);

function Row({ node, style }: NodeRendererProps<Node>): ReactNode {
  return <div style={style}>{node.data.name}</div>;
}

let tree: ReactNode;

enter((roots, open) => {
  // It keeps what is open by itself.
  for (const id of open) api.current?.open(String(id));
  return (tree ??= (
    <Tree
      ref={api}
      data={roots}
      idAccessor={idOf}
      openByDefault={false}
      rowHeight={28}
      width={400}
      height={700}
      disableDrag
      disableDrop
    >
      {Row}
    </Tree>
  ));
});
