import { useRef, useState } from 'react';
import { moveRow } from 'rolltop/core';
import { type ListApi, useList, useRowDrag } from 'rolltop/hooks';

export function UnstyledRowDrag() {
  const [items, setItems] = useState(['Welcome', 'Minutes', 'Budget', 'New berth', 'Any other business']);
  const apiRef = useRef<ListApi<string, string>>(null);
  const { listProps, contentProps, rows } = useList({ items, apiRef, rowHeight: 28 });
  const { areaProps, preview, indicator } = useRowDrag({
    rowsOf: apiRef,
    onMove: (move) => setItems(moveRow(items, move)),
  });
  return (
    <div {...areaProps}>
      <div aria-label="Agenda" {...listProps} style={{ ...listProps.style, height: 160, width: 240 }}>
        <div {...contentProps}>
          {rows.map((row) => (
            <div key={row.slot} {...row.props}>
              {row.render()}
            </div>
          ))}
        </div>
      </div>
      {preview && <div {...preview.props}>{preview.label}</div>}
      {indicator && <div {...indicator.props} style={{ ...indicator.props.style, padding: 0, borderWidth: 1 }} />}
    </div>
  );
}
