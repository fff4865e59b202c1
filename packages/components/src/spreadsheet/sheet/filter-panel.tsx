import type { SpreadsheetFilter } from '@rolltop/hooks';
import type { ReactNode } from 'react';
import { Button } from '../../base/button/button.js';
import { Glyph } from '../../base/theme/glyph.js';
import { Checklist } from '../../collections/filtering/checklist.js';
import { Popover } from '../../popups/popover/popover.js';

export function FilterPanel({ filter }: { filter: SpreadsheetFilter }): ReactNode {
  return (
    <Popover className="rolltop-filtering-panel" {...filter.popoverOptions}>
      <div className="rolltop-spreadsheet-sorts">
        <Button variant="quiet" icon={<Glyph name="ascending" />} {...filter.ascendingProps} />
        <Button variant="quiet" icon={<Glyph name="descending" />} {...filter.descendingProps} />
      </div>
      <Checklist control={filter.control} />
      <Button {...filter.clearProps} />
    </Popover>
  );
}
