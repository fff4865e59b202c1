'use client';

import type { ColumnLayout, Key } from '@rolltop/core';
import { clamp } from '@rolltop/core/internal/base';
import { changeColumns } from '@rolltop/core/internal/collections';
import type { PointerEvent } from 'react';
import { scaleOf } from '../../../base/drag/scale.js';
import { useTrackPointer } from '../../../base/drag/use-track-pointer.js';
import { isRightToLeft, logicalKey } from '../../../base/keyboard/keys.js';
import { announce } from '../../../base/messages/announce.js';
import { useMessages } from '../../../base/messages/use-messages.js';
import { useStableCallback } from '../../../base/state/use-stable-callback.js';
import type { InputBehaviour, CollectionState } from '../../collection/collection-state.js';
import { HEADER_ROW } from '../../collection/places.js';
import { tableColumnMessages } from './messages.js';
import type { ArrangedColumns } from './use-column-layout.js';

const DEFAULT_MIN_WIDTH = 40;
const DEFAULT_MAX_WIDTH = 4000;
const STEP = 16;

export interface ColumnResize {
  /** Whether the user may resize a column. */
  allows(column: { readonly resizable?: boolean }): boolean;
  /** Starts a drag of the edge of the column at `index`. */
  readonly startDrag: (index: number, event: PointerEvent) => void;
  readonly fit: (index: number) => void;
  readonly behaviour: InputBehaviour;
}

/** The width that the mounted cells of a column need to show whole. */
function measure(root: Element, index: number): number {
  const selector = `:scope > * > [data-index] > [aria-colindex="${index + 1}"]:not([aria-colspan])`;
  const cells = [...root.querySelectorAll<HTMLElement>(selector)];
  for (const { style } of cells) {
    style.minWidth = 'max-content';
    style.maxWidth = 'max-content';
  }
  // `offsetWidth` is rounded to whole pixels, so one more keeps the text from being cut.
  const width = Math.max(...cells.map(({ offsetWidth }) => offsetWidth + 1));
  for (const { style } of cells) {
    style.minWidth = '';
    style.maxWidth = '';
  }
  return width;
}

/** Resizes columns by dragging their edge or by Alt+arrow. A double click or Alt+Enter fits a column to its content. */
export function useColumnResize<Item, ItemKey extends Key>(
  { viewport, columnSizes }: CollectionState<Item, ItemKey>,
  { shown, layout, commit, preview }: ArrangedColumns<Item>,
  resizableByDefault: boolean,
): ColumnResize {
  const translate = useMessages(tableColumnMessages);
  const follow = useTrackPointer();
  const allows: ColumnResize['allows'] = ({ resizable = resizableByDefault }) => resizable;

  function clampWidth(index: number, width: number): number {
    const { minWidth = DEFAULT_MIN_WIDTH, maxWidth = DEFAULT_MAX_WIDTH } = shown[index]!;
    return Math.round(clamp(width, minWidth, maxWidth));
  }

  /**
   * Returns the layout with a new width for one column. Flexible columns before it are fixed at their current width, or
   * they would move the dragged edge away from the pointer.
   */
  function withWidth(index: number, width: number): ColumnLayout {
    const before = shown.slice(0, shown[index]!.pinned === 'end' ? 0 : index);
    const fixedWidths = before.flatMap(({ id, width: own }, at) =>
      own ? [] : [{ id, width: columnSizes.sizeOf(at) }],
    );
    return changeColumns(layout(), [...fixedWidths, { id: shown[index]!.id, width: clampWidth(index, width) }]);
  }

  function resize(index: number, width: number): void {
    commit(withWidth(index, width), 'resize');
    announce(
      viewport.element!,
      translate('columns.resized', { label: shown[index]!.label, width: clampWidth(index, width) }),
    );
  }
  const fit = useStableCallback((index: number) => resize(index, measure(viewport.element!, index)));

  const startDrag = useStableCallback((index: number, event: PointerEvent) => {
    if (event.button !== 0) return;
    event.preventDefault();
    const scroller = viewport.element!;
    const atEnd = shown[index]!.pinned === 'end';
    // The handle is on a column's end edge, or on its start edge if the column is pinned to the end.
    const isHandleOnRight = isRightToLeft(scroller) ? atEnd : !atEnd;
    const sign = isHandleOnRight ? 1 : -1;
    const origin = event.clientX;
    const scale = scaleOf(scroller).x;
    let scrolled = 0;
    const resized = ({ x }: { x: number }): ColumnLayout =>
      withWidth(index, columnSizes.sizeOf(index) + (sign * (x - origin)) / scale + scrolled);
    function scrollBy(left: number): void {
      if (left * sign < 0) return;
      scrolled += left * sign;
      scroller.scrollBy({ left, behavior: 'instant' });
    }
    follow(event, {
      threshold: 1,
      autoScroll: shown[index]!.pinned ? undefined : { scroller, axis: 'x', margin: 0, scrollBy },
      onMove: (point) => preview(resized(point)),
      onEnd: (point) => commit(resized(point), 'resize'),
      onCancel: () => preview(undefined),
    });
  });

  const onKey: InputBehaviour['onKey'] = (event, { row, column }) => {
    if (row !== HEADER_ROW || !event.altKey || !shown[column] || !allows(shown[column])) return false;
    const key = logicalKey(event);
    if (key === 'Enter') fit(column);
    else if (key !== 'ArrowLeft' && key !== 'ArrowRight') return false;
    else resize(column, columnSizes.sizeOf(column) + (key === 'ArrowLeft' ? -STEP : STEP));
    return true;
  };
  return { allows, startDrag, fit, behaviour: { onKey } };
}
