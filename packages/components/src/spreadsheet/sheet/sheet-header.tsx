import type { SpreadsheetHeader } from '@rolltop/hooks';
import { memo, type ReactNode } from 'react';
import { Glyph } from '../../base/theme/glyph.js';

export function FilterButton({ filtered, direction, props }: NonNullable<SpreadsheetHeader['filter']>): ReactNode {
  return (
    <button className="rolltop-spreadsheet-button" data-set={filtered || direction ? '' : undefined} {...props}>
      {direction && <Glyph name={direction === 'asc' ? 'ascending' : 'descending'} />}
      {(filtered || !direction) && <Glyph name={filtered ? 'filter' : 'down'} />}
    </button>
  );
}

function pickerGlyph(expanded: unknown): 'dot' | 'minus' | 'plus' {
  if (expanded === undefined) return 'dot';
  return expanded ? 'minus' : 'plus';
}

export const SheetHeader = /* @__PURE__ */ memo(function SheetHeader({ header }: { header: SpreadsheetHeader }) {
  const resizer = header.resizerProps && <span className="rolltop-spreadsheet-resizer" {...header.resizerProps} />;
  if (header.pickers.length === 0 && !header.filter) {
    return (
      <div className="rolltop-spreadsheet-header" {...header.props}>
        {header.text}
        {resizer}
      </div>
    );
  }
  return (
    <div className="rolltop-spreadsheet-header" data-parts="" {...header.props}>
      {header.pickers.map(({ icon, props }, at) => (
        <button key={at} className="rolltop-spreadsheet-button" {...props}>
          {icon ?? <Glyph name={pickerGlyph(props['aria-expanded'])} />}
        </button>
      ))}
      <span className="rolltop-spreadsheet-heading">{header.text}</span>
      {header.filter && <FilterButton {...header.filter} />}
      {resizer}
    </div>
  );
});
