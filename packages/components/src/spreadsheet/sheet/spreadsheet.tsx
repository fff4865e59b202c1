'use client';

import { mergeProps, type SpreadsheetOptions, useMergedRef, useSpreadsheet } from '@rolltop/hooks';
import { type CSSProperties, forwardRef, type HTMLAttributes, memo, type ReactNode } from 'react';
import { Button } from '../../base/button/button.js';
import { Glyph } from '../../base/theme/glyph.js';
import { Alert } from '../../popups/alert/alert.js';
import { MenuList } from '../../popups/menu/menu-list.js';
import { FilterPanel } from './filter-panel.js';
import { editorFor } from './sheet-editors.js';
import { SheetHeader } from './sheet-header.js';
import { SheetRow, type SheetRenderers } from './sheet-row.js';
import { SheetStatusBar } from './sheet-status-bar.js';

export interface SpreadsheetProps
  extends SpreadsheetOptions, Omit<HTMLAttributes<HTMLDivElement>, 'children' | 'onResize'> {
  /** Functions that draw a cell, by the name that its `renderer` setting gives. @defaultValue none */
  renderers?: SheetRenderers;
  /** Shows the count, sum and mean of the selection below the grid. @defaultValue false */
  statusBar?: boolean;
  /** Shows while there are no rows or no columns. @defaultValue 'This sheet has nothing to show.' */
  empty?: ReactNode;
}

/** Scrolling renders the sheet on every frame, and need not render the alert. */
const MemoizedAlert = /* @__PURE__ */ memo(Alert);

/** An editable grid over a sheet, with the keys and habits of Excel. */
export const Spreadsheet = /* @__PURE__ */ forwardRef<HTMLDivElement, SpreadsheetProps>(
  function Spreadsheet(props, ref) {
    const {
      sheet,
      renderers,
      statusBar = false,
      empty,
      editors,
      menu,
      actions,
      apiRef,
      onRefuse,
      selection,
      defaultSelection,
      onSelectionChange,
      zoom,
      defaultZoom,
      onZoomChange,
      rowHeaders,
      columnHeaders,
      rowHeaderWidth,
      outline,
      fillHandle,
      autoFitRows,
      freezable,
      freezableRows,
      freezableColumns,
      onEditingCellChange,
      getRowPicker,
      getColumnPicker,
      onResize,
      onResizeCommit,
      'aria-label': label,
      'aria-labelledby': labelledBy,
      'aria-describedby': describedBy,
      ...rest
    } = props;
    const grid = useSpreadsheet(props, editorFor);
    const names = { 'aria-label': label, 'aria-labelledby': labelledBy, 'aria-describedby': describedBy };
    // React's types have no custom properties.
    const style = { '--rolltop-spreadsheet-zoom': grid.zoom } as CSSProperties;
    return (
      <div
        {...mergeProps({ ...grid.rootProps, className: 'rolltop-spreadsheet-root', style }, rest)}
        ref={useMergedRef<HTMLDivElement>(grid.rootProps.ref, ref)}
      >
        <div className="rolltop-spreadsheet-grid" {...grid.gridProps} {...names}>
          <div className="rolltop-spreadsheet-header-row" {...grid.headerRowProps}>
            {grid.cornerProps && <div className="rolltop-spreadsheet-header" {...grid.cornerProps} />}
            {grid.headers.map((header) => (
              <SheetHeader key={header.key} header={header} />
            ))}
          </div>
          <div {...grid.bodyProps}>
            {grid.rows.map((row) => (
              <SheetRow
                key={row.slot}
                row={row}
                renderers={renderers}
                focused={grid.focused && row.cells.some((cell) => cell.edit)}
              />
            ))}
          </div>
          {grid.empty && (
            <div className="rolltop-spreadsheet-empty" {...grid.empty.rowProps}>
              <div {...grid.empty.cellProps}>{empty ?? grid.empty.text}</div>
            </div>
          )}
        </div>
        {grid.hiddenFilters && (
          <div className="rolltop-spreadsheet-hidden-filters">
            <Glyph name="filter" />
            <span role="status">
              <bdi>{grid.hiddenFilters.text}</bdi>
            </span>
            <Button {...grid.hiddenFilters.clearProps} />
          </div>
        )}
        {grid.notice && (
          <div className="rolltop-spreadsheet-notice">
            <Glyph name="warning" />
            <span role="alert">{grid.notice.text}</span>
            <button className="rolltop-spreadsheet-button" {...grid.notice.dismissProps}>
              <Glyph name="close" />
            </button>
          </div>
        )}
        {statusBar && <SheetStatusBar sheet={sheet} selection={grid.selection} />}
        {grid.filter && <FilterPanel key={grid.filter.key} filter={grid.filter} />}
        {grid.menu && <MenuList key={grid.menu.key} menu={grid.menu} />}
        <MemoizedAlert apiRef={grid.alertRef} />
      </div>
    );
  },
);
