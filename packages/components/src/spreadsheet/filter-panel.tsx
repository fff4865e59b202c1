import type { SpreadsheetFilter } from '@rolltop/hooks';
import type { ReactNode } from 'react';
import { Button } from '../button/button.js';
import { Checklist } from '../filtering/checklist.js';
import { Glyph } from '../glyph/glyph.js';
import { Popover } from '../popover/popover.js';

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
