import type { TableFooter } from '@rolltop/hooks';
import type { ReactNode } from 'react';
import { AddLabel } from '../collection/collection-parts.js';

export function Footer({ footer: { props, add, summary } }: { footer: TableFooter }): ReactNode {
  return (
    <div className="rolltop-collection-footer" {...props}>
      {add && (
        <div {...add.rowProps}>
          <div className="rolltop-collection-add" {...add.cellProps}>
            <AddLabel text={add.text} />
          </div>
        </div>
      )}
      {summary && (
        <div className="rolltop-table-summary" {...summary.rowProps}>
          {summary.cells.map(({ slot, props, name, text }) => (
            <div key={slot} className="rolltop-table-cell" {...props}>
              {name && <span className="rolltop-table-summary-name">{name} </span>}
              <bdi>{text}</bdi>
            </div>
          ))}
        </div>
      )}
    </div>
  );
}
