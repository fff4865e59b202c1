import type { AxisName } from '@rolltop/core/internal/spreadsheet';
import type { SyntheticEvent } from 'react';
import { FOCUSABLE } from '../../../base/focus/focusable.js';

/** What an event in the grid landed on. A header has only one of the view indexes. */
export interface SheetTarget {
  readonly row: number | undefined;
  readonly column: number | undefined;
  /** The built-in handle or button that was hit, if any. */
  readonly part: HTMLElement | undefined;
  /** Whether the target is a control inside a custom renderer or an open editor. */
  readonly isInnerControl: boolean;
}

export const ACTIVE_CELL = '[role=gridcell][data-active]';

export function targetOf({ target, currentTarget }: SyntheticEvent): SheetTarget {
  // The cast is safe, because the target of an event in the grid is an element.
  const element = target as Element;
  const within = (selector: string): HTMLElement | undefined => {
    const found = element.closest<HTMLElement>(selector);
    return found && found !== currentTarget && currentTarget.contains(found) ? found : undefined;
  };
  const cell = within('[data-row], [data-column]');
  const part = within('[data-part]');
  const control = within(`${FOCUSABLE}, [popover], [data-status]:not([data-status=dormant])`);
  const index = (text: string | undefined): number | undefined => (text === undefined ? undefined : Number(text));
  return {
    row: index(cell?.closest<HTMLElement>('[role=row]')?.dataset.index),
    column: index(cell?.dataset.column),
    part,
    isInnerControl:
      control !== undefined && control !== cell && control !== part && !control.hasAttribute('data-dormant'),
  };
}

/** The axis of the header that was pressed, or `undefined` for a cell. */
export function headerAxisOf({ row, column }: SheetTarget): AxisName | undefined {
  if (row === undefined) return 'column';
  return column === undefined ? 'row' : undefined;
}
