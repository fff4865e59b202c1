import type { SheetSelection } from '@rolltop/core';
import {
  type AxisName,
  crossAxis,
  indexesOf,
  joinSpans,
  lastOf,
  type SheetView,
  type Span,
  spanOf,
  spansAll,
} from '@rolltop/core/internal/spreadsheet';

/** The model lines that show in a selection. */
export function selectedSpans(view: SheetView, { ranges }: SheetSelection, name: AxisName): Span[] {
  const viewSpans = joinSpans(ranges.map((range) => spanOf(range, name)));
  return joinSpans(viewSpans.flatMap(([start, count]) => view[name].slice(start, start + count)));
}

export function selectedLines(view: SheetView, selection: SheetSelection, name: AxisName): number[] {
  return selectedSpans(view, selection, name).flatMap(indexesOf);
}

/** The model lines that are resized with the line at `viewIndex`: all wholly selected lines, if it is one of them. */
export function linesResizedWith(
  view: SheetView,
  selection: SheetSelection,
  name: AxisName,
  viewIndex: number,
): number[] {
  const ranges = selection.ranges.filter((range) => spansAll(view, range, crossAxis(name)));
  const isAmong = ranges.some((range) => range[name] <= viewIndex && viewIndex <= lastOf(range, name));
  return isAmong ? selectedLines(view, { ...selection, ranges }, name) : [view[name].at(viewIndex)];
}
