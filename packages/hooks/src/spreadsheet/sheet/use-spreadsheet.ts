'use client';

import type { CellPosition, CellRange, CellType, SheetSelection } from '@rolltop/core';
import { type ButtonHTMLAttributes, type Ref, useCallback, useState } from 'react';
import type { ElementProps } from '../../base/props/element-props.js';
import { useObserved } from '../../base/signals/use-observed.js';
import { useLayoutEffect } from '../../base/state/use-layout-effect.js';
import type { CellEditor } from '../../collections/editing/cell-editor.js';
import type { AlertApi } from '../../popups/alert/use-alert.js';
import type { OpenMenu } from '../../popups/menu/open-menu.js';
import type { SpreadsheetPartProps } from './drawing/parts.js';
import { type SpreadsheetParts, useSheetParts } from './drawing/use-sheet-parts.js';
import { useSheetSizes } from './drawing/use-sheet-sizes.js';
import { useSheetViewport } from './drawing/use-sheet-viewport.js';
import { clearFilters, describeHiddenFilters, hiddenFilterColumns } from './hidden-filters.js';
import { createSheetClipboard } from './input/clipboard.js';
import type { SheetMenuOptions } from './input/menu-entries.js';
import { mergeRanges } from './input/merge-selection.js';
import { useSheetEditing } from './input/use-sheet-editing.js';
import { useSheetFocus } from './input/use-sheet-focus.js';
import { useSheetKeys } from './input/use-sheet-keys.js';
import { useSheetMenu } from './input/use-sheet-menu.js';
import { useSheetPointer } from './input/use-sheet-pointer.js';
import { useSheetSizing } from './input/use-sheet-sizing.js';
import type { SheetResize, SpreadsheetApi, SpreadsheetOptions } from './options.js';
import { useConfirm } from './use-confirm.js';
import { useOpenEdit } from './use-open-edit.js';
import { useSheetApi } from './use-sheet-api.js';
import { useSheetContext } from './use-sheet-context.js';
import { type SpreadsheetFilter, useSheetFilter } from './use-sheet-filter.js';
import { useSheetNotices } from './use-sheet-notices.js';
import { useSheetSelection } from './use-sheet-selection.js';

export interface SpreadsheetResult extends SpreadsheetParts, SpreadsheetApi {
  /** For an element around the grid, its menu and its filter panel. */
  readonly rootProps: ElementProps;
  /** Props for the scrolling element. Give it an accessible name, a height, and `box-sizing: border-box` throughout. */
  readonly gridProps: ElementProps;
  /** For the grid's second child, which holds the rows. */
  readonly bodyProps: ElementProps;
  /** Props for a row and a cell to render after the body, while the view has no cells. */
  readonly empty:
    | { readonly rowProps: SpreadsheetPartProps; readonly cellProps: SpreadsheetPartProps; readonly text: string }
    | undefined;
  /** Why the last action was refused. */
  readonly notice: { readonly text: string; readonly dismissProps: ButtonHTMLAttributes<HTMLElement> } | undefined;
  /**
   * Set while rows are filtered by a column whose filter button is hidden. It has a message, and the props of a button
   * that clears those filters.
   */
  readonly hiddenFilters: { readonly text: string; readonly clearProps: ButtonHTMLAttributes<HTMLElement> } | undefined;
  /** The `apiRef` for an Alert or `useAlert`, to confirm a merge that discards values. Without one, the browser asks. */
  readonly alertRef: Ref<AlertApi>;
  /** The context menu while it is open, for `useMenuList`. */
  readonly menu: OpenMenu | undefined;
  readonly filter: SpreadsheetFilter | undefined;
  readonly selection: SheetSelection;
  /** The cell whose editor is open, by model indexes. */
  readonly editingCell: CellPosition | null;
  /** The zoom factor. Row and column sizes already include it, so only the font needs to be scaled. */
  readonly zoom: number;
  readonly focused: boolean;
}

/** A spreadsheet's behaviour. `editorFor` gives the skin's editor for a type that `editors` does not name. */
export function useSpreadsheet(
  options: SpreadsheetOptions,
  editorFor?: (type: CellType) => CellEditor | undefined,
): SpreadsheetResult {
  const context = useSheetContext(options);
  const editState = useOpenEdit(context);
  const selectionState = useSheetSelection(context, editState.open);
  const { selection, select } = selectionState;
  const [resizePreview, setResizePreview] = useState<SheetResize>();
  const [fillPreview, setFillPreview] = useState<CellRange>();
  const sizes = useSheetSizes(context, resizePreview);
  const scroll = useSheetViewport(context, sizes);
  const { viewport, frames, reveal } = scroll;
  const getGrid = (): HTMLElement | null => viewport.element;
  const notices = useSheetNotices(context, getGrid);
  const focus = useSheetFocus(viewport);
  const sizing = useSheetSizing(context, sizes, getGrid);
  const editing = useSheetEditing({
    context,
    editState,
    selectionState,
    notices,
    focus,
    reveal,
    growRow: sizing.growRow,
    editorFor,
  });
  const { filter, toggle: toggleFilterPanel } = useSheetFilter(context, getGrid, focus);
  const { alertRef, confirm } = useConfirm(getGrid);
  const clipboard = createSheetClipboard({ context, selectionState, editState, notices, focus, getGrid });
  const inputOptions = { context, selectionState, editing, notices, focus, scroll, sizes, sizing, toggleFilterPanel };
  const keyProps = useSheetKeys(inputOptions);
  const pointerProps = useSheetPointer({
    ...inputOptions,
    onResizePreview: setResizePreview,
    onFillPreview: setFillPreview,
  });
  const menuOptions: SheetMenuOptions = {
    context,
    selection,
    notices,
    runClipboardCommand: clipboard.run,
    fitLines: sizing.fit,
    merge: (ranges) => mergeRanges(context, notices, focus, confirm, ranges),
    toggleFilterPanel,
  };
  const { menu, areaProps } = useSheetMenu(menuOptions, editState, getGrid);
  const { state, view, translate, zoom } = context;
  const busy = useObserved(useCallback(() => state.pending.busy, [state]));
  // A pending sort or filter waits, or it would move other rows under the open menu, the editor or the fill handle.
  const isActing = Boolean(menu ?? editState.cell ?? fillPreview);
  useLayoutEffect(() => (isActing ? state.pending.hold() : undefined), [state, isActing]);

  function dismiss(): void {
    notices.dismiss();
    focus.enter();
  }

  const hiddenColumns = hiddenFilterColumns(context);
  function clearHiddenFilters(): void {
    clearFilters(context, hiddenColumns);
    focus.enter();
  }

  return {
    ...useSheetParts({ context, sizes, frames, selection, fillPreview, editing, fontSize: scroll.fontSize }),
    ...useSheetApi({ context, select, editing, focus, scroll, sizing }),
    alertRef,
    menu,
    filter,
    selection,
    editingCell: editState.cell,
    zoom,
    focused: focus.focused,
    rootProps: areaProps,
    gridProps: {
      ...keyProps,
      ...pointerProps,
      ...focus.focusProps,
      ...clipboard.clipboardProps,
      ref: viewport.attach,
      role: 'grid',
      tabIndex: view.isEmpty ? 0 : -1,
      'aria-multiselectable': true,
      'aria-readonly': state.locked || undefined,
      'aria-busy': busy || undefined,
      'aria-description': translate('spreadsheet.exit'),
      'aria-rowcount': Math.max(view.row.length, 1) + Number(sizes.headerHeight > 0),
      'aria-colcount': Math.max(view.column.length + Number(options.rowHeaders !== false), 1),
      style: { position: 'relative', overflow: 'auto', overflowAnchor: 'none', isolation: 'isolate' },
    },
    bodyProps: {
      ref: viewport.attachContent,
      role: view.isEmpty ? undefined : 'rowgroup',
      style: {
        position: 'relative',
        contain: 'strict',
        width: frames.column.extent,
        height: view.isEmpty ? 0 : frames.row.extent,
      },
    },
    empty: view.isEmpty
      ? { rowProps: { role: 'row' }, cellProps: { role: 'gridcell' }, text: translate('spreadsheet.empty') }
      : undefined,
    hiddenFilters:
      hiddenColumns.length > 0
        ? {
            text: describeHiddenFilters(context, hiddenColumns),
            clearProps: {
              type: 'button',
              children: translate('spreadsheet.clearHiddenFilters', { count: hiddenColumns.length }),
              onClick: clearHiddenFilters,
            },
          }
        : undefined,
    notice: notices.text
      ? {
          text: notices.text,
          dismissProps: { type: 'button', 'aria-label': translate('spreadsheet.dismiss'), onClick: dismiss },
        }
      : undefined,
  };
}
