import type { SheetSelection } from '@rolltop/core';
import { crossAxis, type AxisName, filterRowOf, lastOf, spansAll } from '@rolltop/core/internal/spreadsheet';
import type { CSSProperties } from 'react';
import type { SheetContext } from '../use-sheet-context.js';
import { textFits, dataFlag, type MountedLine } from './layout.js';
import type { SpreadsheetFilterButton, SpreadsheetPartProps, SpreadsheetHeader } from './parts.js';
import { pickersOf } from './pickers.js';

const RESIZER: SpreadsheetPartProps = { 'data-part': 'resizer', 'aria-hidden': true, style: { touchAction: 'none' } };
const SORTS = { asc: 'ascending', desc: 'descending' } as const;

/** Returns the name by which the user knows a model column: its text in the filter row, or else its header. */
export function columnName({ state }: SheetContext, column: number): string {
  const row = filterRowOf(state);
  return (typeof row === 'number' && state.textAt(row, column)) || state.column.headerOf(column);
}

export function filterButtonOf(context: SheetContext, column: MountedLine): SpreadsheetFilterButton {
  const filtered = context.state.filters.has(column.id);
  const sort = context.state.sorting.value?.by;
  return {
    filtered,
    direction: sort?.columnId === column.id ? sort.direction : undefined,
    props: {
      type: 'button',
      tabIndex: -1,
      'aria-haspopup': 'dialog',
      'aria-label': context.translate(filtered ? 'spreadsheet.filtered' : 'spreadsheet.filter', {
        column: columnName(context, column.index),
      }),
      'data-part': 'filter',
      'data-filter': column.index,
    },
  };
}

export function headerOf(
  context: SheetContext,
  { ranges }: SheetSelection,
  name: AxisName,
  line: MountedLine,
  style: CSSProperties,
  fontSize: number,
): SpreadsheetHeader {
  const { state, view } = context;
  const { viewIndex, index, id } = line;
  const axis = state[name];
  const touching = ranges.filter((range) => range[name] <= viewIndex && viewIndex <= lastOf(range, name));
  const sort = state.sorting.value?.by;
  const text = axis.headerOf(index);
  const pickers = pickersOf(context, name, index);
  const filter = name === 'column' && state.filterRow.value === 'header' ? filterButtonOf(context, line) : undefined;
  const isBare = !filter && pickers.length === 0;
  return {
    key: id,
    text,
    filter,
    resizerProps: axis.isResizable(index) ? RESIZER : undefined,
    pickers: pickers.map(({ icon, label, expanded }, at) => ({
      icon,
      props: {
        type: 'button',
        tabIndex: -1,
        title: label,
        'aria-label': label,
        'aria-expanded': expanded,
        'data-part': 'picker',
        'data-picker': at,
      },
    })),
    props: {
      role: `${name}header`,
      style,
      // Without a label, a screen reader would read the header's buttons with every cell.
      'aria-label': isBare ? undefined : text,
      'aria-colindex': name === 'row' ? 1 : viewIndex + (context.options.rowHeaders === false ? 1 : 2),
      'aria-selected': touching.some((range) => spansAll(view, range, crossAxis(name))),
      'aria-sort': name === 'column' && sort?.columnId === id ? SORTS[sort.direction] : undefined,
      'aria-description': line.stickyOffset === undefined ? undefined : context.translate('spreadsheet.frozen'),
      'data-row': name === 'row' ? viewIndex : undefined,
      'data-column': name === 'column' ? viewIndex : undefined,
      'data-short': dataFlag(name === 'row' && isBare && textFits(text, Number(style.width), line.size, fontSize)),
      'data-touched': dataFlag(touching.length > 0),
      'data-frozen': dataFlag(line.stickyOffset !== undefined),
      'data-after-hidden': dataFlag(index > 0 && axis.hidden.has(axis.idAt(index - 1))),
    },
  };
}
