import type { TableFooter } from '@rolltop/hooks';
import type { ReactNode } from 'react';
import { Glyph } from '../../base/theme/glyph.js';
import { AddLabel } from '../collection/collection-parts.js';

export function Footer({ footer: { props, add, summary, hiddenFilters } }: { footer: TableFooter }): ReactNode {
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
            <div key={slot} className="rolltop-table-cell" title={name ? `${name} ${text}` : undefined} {...props}>
              {name && <span className="rolltop-table-summary-name">{name} </span>}
              <bdi>{text}</bdi>
            </div>
          ))}
        </div>
      )}
      {hiddenFilters && (
        <div {...hiddenFilters.rowProps}>
          <div className="rolltop-table-hidden-filters" {...hiddenFilters.cellProps}>
            <span>
              <Glyph name="filter" />
              <bdi>{hiddenFilters.text}</bdi>{' '}
              <span className="rolltop-collection-retry">{hiddenFilters.clearText}</span>
            </span>
          </div>
        </div>
      )}
    </div>
  );
}
