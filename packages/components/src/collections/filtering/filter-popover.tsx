'use client';

import { type FilterControl, type FilterPanelResult, useFilterPanel } from '@rolltop/hooks';
import { Fragment, type ReactNode } from 'react';
import { Button } from '../../base/button/button.js';
import { Glyph } from '../../base/theme/glyph.js';
import { Popover } from '../../popups/popover/popover.js';

interface FilterPopoverProps {
  control: FilterControl;
  render: (panel: FilterPanelResult) => ReactNode;
}

/** A header's filter button, and the panel that it opens. */
export function FilterPopover({ control, render }: FilterPopoverProps): ReactNode {
  const panel = useFilterPanel(control);
  const trigger = (
    <button className="rolltop-table-header-button" {...panel.triggerProps}>
      <Glyph name="filter" />
    </button>
  );
  return (
    <Popover className="rolltop-filtering-panel" placement="bottom-end" trigger={trigger} {...panel.panelProps}>
      <Fragment key={panel.inputsKey}>{render(panel)}</Fragment>
      <Button {...panel.clearProps} />
    </Popover>
  );
}
