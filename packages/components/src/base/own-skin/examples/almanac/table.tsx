import type { Key } from 'rolltop/core';
import { type TableOptions, type TableRow, useObserved, useTable } from 'rolltop/hooks';
import './table.css';

function Row<Item>({ row }: { row: TableRow<Item> }) {
  const contents = useObserved(row.render);
  return (
    <div className="almanac-row" {...row.props}>
      {row.cells.map(({ slot, props }, at) => (
        <div key={slot} className="almanac-cell" {...props}>
          {contents[at]}
        </div>
      ))}
    </div>
  );
}

export function Table<Item, ItemKey extends Key>(props: TableOptions<Item, ItemKey> & { 'aria-label': string }) {
  const table = useTable({ rowHeight: 42, ...props });
  return (
    <div className="almanac-table" aria-label={props['aria-label']} {...table.tableProps}>
      <div className="almanac-head" {...table.headProps}>
        <div {...table.headerRowProps}>
          {table.headers.map(({ slot, props, content, sort }) => (
            <div key={slot} className="almanac-cell almanac-caption" {...props}>
              {content}
              <span aria-hidden>{sort && (sort === 'asc' ? ' ↑' : ' ↓')}</span>
            </div>
          ))}
        </div>
      </div>
      <div {...table.bodyProps}>
        {table.rows.map((row) => (
          <Row key={row.slot} row={row} />
        ))}
      </div>
      {table.empty && (
        <div {...table.empty.rowProps}>
          <div className="almanac-cell almanac-note" {...table.empty.cellProps}>
            {table.empty.text}
          </div>
        </div>
      )}
    </div>
  );
}
