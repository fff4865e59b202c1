import type { SheetSelection } from '@rolltop/core';
import { across, type AxisName, filterRowOf, lastOf, spansAll } from '@rolltop/core/internal/spreadsheet';
import type { CSSProperties } from 'react';
import type { Scene } from '../use-scene.js';
import { fits, flag, type MountedLine } from './layout.js';
import type { FilterButton, Props, SpreadsheetHeader } from './parts.js';
import { pickersOf } from './pickers.js';

const RESIZER: Props = { 'data-part': 'resizer', 'aria-hidden': true, style: { touchAction: 'none' } };
const SORTS = { asc: 'ascending', desc: 'descending' } as const;

/** What the user calls a model column: the text in the filter row, else its header. */
export function columnName({ state }: Scene, column: number): string {
  const row = filterRowOf(state);
  return (typeof row === 'number' && state.textAt(row, column)) || state.column.headerOf(column);
}

export function filterButtonOf(scene: Scene, column: MountedLine): FilterButton {
  const filtered = scene.state.filters.has(column.id);
  const sort = scene.state.sorting.value?.by;
  return {
    filtered,
    direction: sort?.columnId === column.id ? sort.direction : undefined,
    props: {
      type: 'button',
      tabIndex: -1,
      'aria-haspopup': 'dialog',
      'aria-label': scene.translate(filtered ? 'spreadsheet.filtered' : 'spreadsheet.filter', {
        column: columnName(scene, column.index),
      }),
      'data-part': 'filter',
      'data-filter': column.index,
    },
  };
}

export function headerOf(
  scene: Scene,
  { ranges }: SheetSelection,
  name: AxisName,
  line: MountedLine,
  style: CSSProperties,
  fontSize: number,
): SpreadsheetHeader {
  const { state, view } = scene;
  const { place, index, id } = line;
  const axis = state[name];
  const touching = ranges.filter((range) => range[name] <= place && place <= lastOf(range, name));
  const sort = state.sorting.value?.by;
  const text = axis.headerOf(index);
  const pickers = pickersOf(scene, name, index);
  const filter = name === 'column' && state.filterRow.value === 'header' ? filterButtonOf(scene, line) : undefined;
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
      // Its buttons would otherwise be read out with every cell.
      'aria-label': isBare ? undefined : text,
      'aria-colindex': name === 'row' ? 1 : place + (scene.options.rowHeaders === false ? 1 : 2),
      'aria-selected': touching.some((range) => spansAll(view, range, across(name))),
      'aria-sort': name === 'column' && sort?.columnId === id ? SORTS[sort.direction] : undefined,
      'aria-description': line.stop === undefined ? undefined : scene.translate('spreadsheet.frozen'),
      'data-row': name === 'row' ? place : undefined,
      'data-column': name === 'column' ? place : undefined,
      'data-short': flag(name === 'row' && isBare && fits(text, Number(style.width), line.size, fontSize)),
      'data-touched': flag(touching.length > 0),
      'data-frozen': flag(line.stop !== undefined),
      'data-after-hidden': flag(index > 0 && axis.hidden.has(axis.idAt(index - 1))),
    },
  };
}
