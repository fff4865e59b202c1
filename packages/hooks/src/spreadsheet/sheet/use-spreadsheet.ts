'use client';

import type { CellPosition, CellRange, CellType, SheetSelection } from '@rolltop/core';
import { type ButtonHTMLAttributes, type Ref, useCallback, useState } from 'react';
import { announce } from '../../base/messages/announce.js';
import type { ElementProps } from '../../base/props/element-props.js';
import { useObserved } from '../../base/signals/use-observed.js';
import { useLayoutEffect } from '../../base/state/use-layout-effect.js';
import type { CellEditor } from '../../collections/editing/cell-editor.js';
import type { AlertApi } from '../../popups/alert/use-alert.js';
import type { OpenMenu } from '../../popups/menu/open-menu.js';
import type { Props } from './drawing/parts.js';
import { type SheetParts, useSheetParts } from './drawing/use-sheet-parts.js';
import { useSheetSizes } from './drawing/use-sheet-sizes.js';
import { useSheetViewport } from './drawing/use-sheet-viewport.js';
import { clearFilters, describeHiddenFilters, hiddenFilterColumns } from './hidden-filters.js';
import { clipboardProps } from './input/clipboard.js';
import type { Controls } from './input/controls.js';
import { useSheetEditing } from './input/use-sheet-editing.js';
import { useSheetFocus } from './input/use-sheet-focus.js';
import { useSheetKeys } from './input/use-sheet-keys.js';
import { useSheetMenu } from './input/use-sheet-menu.js';
import { useSheetPointer } from './input/use-sheet-pointer.js';
import { useSheetSizing } from './input/use-sheet-sizing.js';
import type { SheetResize, SpreadsheetApi, SpreadsheetOptions } from './options.js';
import { useConfirm } from './use-confirm.js';
import { useOpenEdit } from './use-open-edit.js';
import { useScene } from './use-scene.js';
import { useSheetApi } from './use-sheet-api.js';
import { type SpreadsheetFilter, useSheetFilter } from './use-sheet-filter.js';
import { useSheetSelection } from './use-sheet-selection.js';

export interface SpreadsheetResult extends SheetParts, SpreadsheetApi {
  /** For an element around the grid, its menu and its filter panel. */
  readonly rootProps: ElementProps;
  /** For the element that scrolls. Give it a name and a height, and `box-sizing: border-box` to all within. */
  readonly gridProps: ElementProps;
  /** For its second child, which holds the rows. */
  readonly bodyProps: ElementProps;
  /** For a row and a cell after the body, while no cell shows. */
  readonly empty: { readonly rowProps: Props; readonly cellProps: Props; readonly text: string } | undefined;
  /** Why the last action was refused. */
  readonly notice: { readonly text: string; readonly dismissProps: ButtonHTMLAttributes<HTMLElement> } | undefined;
  /** While rows are filtered by a column whose filter button does not show: a text that says so, and a button with its text. */
  readonly hiddenFilters: { readonly text: string; readonly clearProps: ButtonHTMLAttributes<HTMLElement> } | undefined;
  /** The `apiRef` for an Alert or `useAlert`, which asks before a merge discards values. Unused, the browser asks. */
  readonly alertRef: Ref<AlertApi>;
  /** The context menu while it is open, for `useMenuList`. */
  readonly menu: OpenMenu | undefined;
  readonly filter: SpreadsheetFilter | undefined;
  readonly selection: SheetSelection;
  /** The cell whose editor is open, by model indexes. */
  readonly editingCell: CellPosition | null;
  /** Sizes are zoomed already. Scale the font by this. */
  readonly zoom: number;
  readonly focused: boolean;
}

/** A spreadsheet's behaviour. `editorFor` gives the skin's editor for a type that `editors` does not name. */
export function useSpreadsheet(
  options: SpreadsheetOptions,
  editorFor?: (type: CellType) => CellEditor | undefined,
): SpreadsheetResult {
  const scene = useScene(options);
  const drafting = useOpenEdit(scene);
  const selecting = useSheetSelection(scene, drafting.open);
  const [resizing, setResizing] = useState<SheetResize>();
  const [filling, setFilling] = useState<CellRange>();
  const sizes = useSheetSizes(scene, resizing);
  const scroll = useSheetViewport(scene, sizes);
  const { viewport, frames, reveal } = scroll;
  const focus = useSheetFocus(viewport);
  const sizing = useSheetSizing(scene, sizes, () => viewport.element);
  const editing = useSheetEditing({ scene, drafting, selecting, focus, reveal, growRow: sizing.growRow, editorFor });
  const [filter, openFilter] = useSheetFilter(scene, () => viewport.element, focus);
  const speak = (message: string): void => void (viewport.element && announce(viewport.element, message));
  const { alertRef, confirm } = useConfirm(() => viewport.element);
  const controls: Controls = {
    ...scene,
    ...selecting,
    sizes,
    scroll,
    focus,
    editing,
    sizing,
    openFilter,
    confirm,
    announce: speak,
  };
  const keyProps = useSheetKeys(controls);
  const pointerProps = useSheetPointer(controls, { resize: setResizing, fill: setFilling });
  const { menu, areaProps } = useSheetMenu(controls);
  const { state, view, translate, notice, zoom } = scene;
  const busy = useObserved(useCallback(() => state.pending.busy, [state]));
  // A sort that ended now would put other records under the menu, the editor or the fill handle.
  const isActing = Boolean(menu ?? drafting.cell ?? filling);
  useLayoutEffect(() => (isActing ? state.pending.hold() : undefined), [state, isActing]);
  const { selection } = selecting;

  function dismiss(): void {
    scene.tell();
    focus.enter();
  }

  const hiddenColumns = hiddenFilterColumns(scene);
  function clearHiddenFilters(): void {
    clearFilters(scene, hiddenColumns);
    focus.enter();
  }

  return {
    ...useSheetParts({ scene, sizes, frames, selection, filling, editing, fontSize: scroll.fontSize }),
    ...useSheetApi(controls),
    alertRef,
    menu,
    filter,
    selection,
    editingCell: drafting.cell,
    zoom,
    focused: focus.focused,
    rootProps: areaProps,
    gridProps: {
      ...keyProps,
      ...pointerProps,
      ...focus.focusProps,
      ...clipboardProps(controls),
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
            text: describeHiddenFilters(scene, hiddenColumns),
            clearProps: {
              type: 'button',
              children: translate('spreadsheet.clearHiddenFilters', { count: hiddenColumns.length }),
              onClick: clearHiddenFilters,
            },
          }
        : undefined,
    notice: notice
      ? {
          text: notice,
          dismissProps: { type: 'button', 'aria-label': translate('spreadsheet.dismiss'), onClick: dismiss },
        }
      : undefined,
  };
}
