import { useTree } from 'rolltop/hooks';
import { files } from '#samples/files.js';

export function UnstyledTree() {
  const { treeProps, contentProps, rows } = useTree({
    items: files,
    getKey: (entry) => entry.id,
    getLabel: (entry) => entry.name,
    getChildren: (entry) => entry.children,
    defaultExpanded: ['Customs'],
    rowHeight: 22,
  });
  return (
    <div aria-label="Files" {...treeProps} style={{ ...treeProps.style, height: 200, border: '1px solid' }}>
      <div {...contentProps}>
        {rows.map(({ slot, props, branch, selected, render }) => (
          <div
            key={slot}
            {...props}
            style={{
              ...props.style,
              paddingInlineStart: branch.level * 16,
              background: selected ? '#8885' : undefined,
            }}
          >
            {branch.toggleProps && <span {...branch.toggleProps}>{branch.expanded ? '− ' : '+ '}</span>}
            {render()}
          </div>
        ))}
      </div>
    </div>
  );
}
