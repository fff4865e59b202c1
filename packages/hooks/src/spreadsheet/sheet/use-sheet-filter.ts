'use client';

import type { CellValue, FilterCondition } from '@rolltop/core';
import { isFilterPending, requestFilter, requestSort } from '@rolltop/core/internal/spreadsheet';
import { useCallback, useState } from 'react';
import type { ButtonElementProps } from '../../base/props/element-props.js';
import { useObserved } from '../../base/signals/use-observed.js';
import { useMemoByInputs } from '../../base/state/use-memo-with-previous.js';
import { useStableCallback } from '../../base/state/use-stable-callback.js';
import type { FilterControl } from '../../collections/filtering/filter-panel.js';
import type { PopoverOptions } from '../../popups/popover/use-popover.js';
import { columnName } from './drawing/headers.js';
import { ACTIVE_CELL } from './input/targets.js';
import type { SheetFocus } from './input/use-sheet-focus.js';
import type { SpreadsheetMessage } from './messages.js';
import type { SheetContext } from './use-sheet-context.js';
import { useValueListing } from './use-value-listing.js';

/** The open sort and filter panel of one column. */
export interface SpreadsheetFilter {
  /** For a Popover, or `usePopover`. */
  readonly popoverOptions: PopoverOptions;
  /** The React key for the panel. */
  readonly key: number;
  /** For `useChecklist`. */
  readonly control: Omit<FilterControl, 'label'>;
  readonly ascendingProps: ButtonElementProps;
  readonly descendingProps: ButtonElementProps;
  readonly clearProps: ButtonElementProps;
}

interface OpenFilterPanel {
  readonly texts: ReadonlyMap<unknown, string>;
  readonly values: readonly CellValue[];
  readonly state: SheetContext['state'];
  readonly columnId: number;
  readonly anchor: HTMLElement | null;
  /** What the user last ticked, which the panel shows until a long sheet has been filtered. */
  readonly requested?: FilterCondition;
}

export interface SheetFilterPanel {
  /** The panel, while it is open. */
  readonly filter: SpreadsheetFilter | undefined;
  /** Opens the panel of a model column, or closes it if it is open. */
  toggle(column: number): void;
}

export function useSheetFilter(
  context: SheetContext,
  getGrid: () => HTMLElement | null,
  focus: SheetFocus,
): SheetFilterPanel {
  const { sheet, state, translate } = context;
  const [opened, setOpened] = useState<OpenFilterPanel>();
  const column = opened?.state === state ? state.column.indexOf(opened.columnId) : -1;
  const show = useStableCallback((columnId: number, texts: ReadonlyMap<CellValue, string>) => {
    const grid = getGrid();
    const button = grid?.querySelector<HTMLElement>(`[data-filter="${state.column.indexOf(columnId)}"]`);
    const anchor = button ?? grid?.querySelector(ACTIVE_CELL) ?? null;
    setOpened({ state, columnId, anchor, texts, values: [...texts.keys()] });
  });
  const listValues = useValueListing(state, useStableCallback(getGrid), show);
  const toggle = useStableCallback((index: number) => {
    if (index === column) setOpened(undefined);
    else listValues(index);
  });
  const columnId = opened?.columnId ?? -1;
  const isPending = useObserved(useCallback(() => isFilterPending(state, columnId), [state, columnId]));
  const ticked = column < 0 ? null : sheet.getFilter(column);
  const applied = useMemoByInputs([ticked], () => (ticked ? ({ type: 'values', values: ticked } as const) : undefined));
  if (!opened || column < 0) return { filter: undefined, toggle };

  /**
   * Closes the panel. It focuses the active cell, since a filter or a sort may have unmounted the input that had focus.
   */
  function close({ returnsFocus = true } = {}): void {
    if (returnsFocus) focus.enter();
    setOpened(undefined);
  }
  const button = (key: SpreadsheetMessage, act: () => void): ButtonElementProps => ({
    type: 'button',
    children: translate(key),
    onClick() {
      act();
      close();
    },
  });
  function sortButton(direction: 'asc' | 'desc', key: SpreadsheetMessage): ButtonElementProps {
    const pressed = sheet.sortedBy?.column === column && sheet.sortedBy.direction === direction;
    return {
      ...button(key, () => (pressed ? sheet.clearSort() : requestSort(state, column, direction))),
      'aria-pressed': pressed,
    };
  }
  const label = columnName(context, column);
  const condition = isPending ? opened.requested : applied;
  const filter: SpreadsheetFilter = {
    popoverOptions: {
      open: true,
      anchor: opened.anchor,
      placement: 'bottom-end',
      onOpenChange: (_, { reason }) => close({ returnsFocus: reason === 'escape' }),
      'aria-label': translate('spreadsheet.filter', { column: label }),
    },
    key: opened.columnId,
    control: {
      values: opened.values,
      write: (value) => opened.texts.get(value) ?? '',
      condition,
      setCondition(next) {
        if (next?.type !== 'values') return sheet.setFilter(column, null);
        const listed = new Set(next.values);
        setOpened((now) => now && { ...now, requested: next });
        requestFilter(state, column, opened.values, (value) => listed.has(value) !== Boolean(next.exclude));
      },
    },
    ascendingProps: sortButton('asc', 'spreadsheet.ascending'),
    descendingProps: sortButton('desc', 'spreadsheet.descending'),
    clearProps: { ...button('spreadsheet.clearFilter', () => sheet.setFilter(column, null)), disabled: !condition },
  };
  return { filter, toggle };
}
