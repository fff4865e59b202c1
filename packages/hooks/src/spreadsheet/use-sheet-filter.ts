'use client';

import type { CellValue } from '@rolltop/core';
import { textsByValue } from '@rolltop/core/internal';
import { type ButtonHTMLAttributes, useState } from 'react';
import type { FilterControl } from '../filtering/filter-panel.js';
import type { PopoverOptions } from '../popover/use-popover.js';
import { useCommand } from '../state/use-latest.js';
import { columnName } from './drawing/headers.js';
import { ACTIVE_CELL } from './input/targets.js';
import type { SheetFocus } from './input/use-sheet-focus.js';
import type { SpreadsheetMessage } from './messages.js';
import type { Scene } from './use-scene.js';

type ButtonProps = ButtonHTMLAttributes<HTMLButtonElement>;

/** The open sort and filter panel of one column. */
export interface SpreadsheetFilter {
  /** For a Popover, or `usePopover`. */
  readonly popoverOptions: PopoverOptions;
  /** The React key for the panel. */
  readonly key: number;
  /** For `useChecklist`. */
  readonly control: Omit<FilterControl, 'label'>;
  readonly ascendingProps: ButtonProps;
  readonly descendingProps: ButtonProps;
  readonly clearProps: ButtonProps;
}

interface Opened {
  readonly texts: ReadonlyMap<unknown, () => string>;
  readonly values: readonly CellValue[];
  readonly state: Scene['state'];
  readonly columnId: number;
  readonly anchor: HTMLElement | null;
}

export function useSheetFilter(
  scene: Scene,
  getGrid: () => HTMLElement | null,
  focus: SheetFocus,
): [SpreadsheetFilter | undefined, (column: number) => void] {
  const { sheet, state, say } = scene;
  const [opened, setOpened] = useState<Opened>();
  const column = opened?.state === state ? state.column.indexOf(opened.columnId) : -1;
  const open = useCommand((index: number) => {
    if (index === column) return setOpened(undefined);
    const grid = getGrid();
    const anchor =
      grid?.querySelector<HTMLElement>(`[data-filter="${index}"]`) ?? grid?.querySelector(ACTIVE_CELL) ?? null;
    const texts = textsByValue(state, index);
    setOpened({ state, columnId: state.column.idAt(index), anchor, texts, values: [...texts.keys()] });
  });
  if (!opened || column < 0) return [undefined, open];

  /** The input that had focus before the panel goes with its row, if a filter or a sort takes that away. */
  function close(returnsFocus = true): void {
    if (returnsFocus) focus.enter();
    setOpened(undefined);
  }
  const button = (key: SpreadsheetMessage, act: () => void): ButtonProps => ({
    type: 'button',
    children: say(key),
    onClick() {
      act();
      close();
    },
  });
  function sortButton(direction: 'asc' | 'desc', key: SpreadsheetMessage): ButtonProps {
    const pressed = sheet.sortedBy?.column === column && sheet.sortedBy.direction === direction;
    return {
      ...button(key, () => (pressed ? sheet.clearSort() : sheet.sort(column, direction))),
      'aria-pressed': pressed,
    };
  }
  const label = columnName(scene, column);
  const ticked = sheet.getFilter(column);
  const filter: SpreadsheetFilter = {
    popoverOptions: {
      open: true,
      anchor: opened.anchor,
      placement: 'bottom-end',
      onOpenChange: (_, { reason }) => close(reason === 'escape'),
      'aria-label': say('spreadsheet.filter', { column: label }),
    },
    key: opened.columnId,
    control: {
      values: opened.values,
      write: (value) => opened.texts.get(value)?.() ?? '',
      condition: ticked ? { type: 'values', values: ticked } : undefined,
      setCondition(condition) {
        if (condition?.type !== 'values') return sheet.setFilter(column, null);
        const listed = new Set(condition.values);
        sheet.setFilter(
          column,
          opened.values.filter((value) => listed.has(value) !== Boolean(condition.exclude)),
        );
      },
    },
    ascendingProps: sortButton('asc', 'spreadsheet.ascending'),
    descendingProps: sortButton('desc', 'spreadsheet.descending'),
    clearProps: { ...button('spreadsheet.clearFilter', () => sheet.setFilter(column, null)), disabled: !ticked },
  };
  return [filter, open];
}
