'use client';

import type { ColumnLayout, Key } from '@rolltop/core';
import { moveColumn, nearestPlace } from '@rolltop/core/internal/collections';
import { type PointerEvent, useState } from 'react';
import { scaleOf } from '../../../base/drag/scale.js';
import { useTrackPointer } from '../../../base/drag/use-track-pointer.js';
import { isRightToLeft, logicalKey } from '../../../base/keyboard/keys.js';
import { announce } from '../../../base/messages/announce.js';
import { useMessages } from '../../../base/messages/use-messages.js';
import { useStableCallback } from '../../../base/state/use-stable-callback.js';
import type { InputBehaviour, CollectionState } from '../../collection/collection-state.js';
import { HEADER_ROW, isInWidget, placeOf } from '../../collection/places.js';
import { tableColumnMessages } from './messages.js';
import type { ArrangedColumns } from './use-column-layout.js';

export interface ColumnReorder {
  /** The `id` of the column that is being dragged. */
  readonly dragged: string | undefined;
  /** Starts a drag of the header under the pointer. */
  readonly startDrag: (event: PointerEvent) => void;
  readonly behaviour: InputBehaviour;
}

/** Reorders columns by dragging a header, or by Shift+arrow. A move never pins or unpins a column. */
export function useColumnReorder<Item, ItemKey extends Key>(
  { viewport, columnSizes, setCursor }: CollectionState<Item, ItemKey>,
  { shown, pinned, layout, commit, preview }: ArrangedColumns<Item>,
  byDefault: boolean,
): ColumnReorder {
  const translate = useMessages(tableColumnMessages);
  const follow = useTrackPointer();
  const [dragged, setDragged] = useState<string>();
  const moved = (from: number, to: number): ColumnLayout => moveColumn(layout(), shown[from]!.id, shown[to]!.id);

  /**
   * The first and last index that the column at `index` can move to. It cannot pass a column that is not reorderable.
   */
  function movableRange(index: number): [number, number] {
    const canSwapWith = (at: number): boolean =>
      at in shown &&
      (shown[at]!.reorderable ?? byDefault) &&
      (shown[at]!.pinned ?? null) === (shown[index]!.pinned ?? null);
    let first = index;
    let last = index;
    if (canSwapWith(index)) {
      while (canSwapWith(first - 1)) first--;
      while (canSwapWith(last + 1)) last++;
    }
    return [first, last];
  }

  function move(from: number, to: number): void {
    commit(moved(from, to), 'move');
    announce(
      viewport.element!,
      translate('columns.moved', { label: shown[from]!.label, place: to + 1, count: shown.length }),
    );
  }

  const startDrag = useStableCallback((event: PointerEvent) => {
    const hit = placeOf(viewport, event.target, true);
    if (event.button !== 0 || event.defaultPrevented || !hit || isInWidget(hit, event.target)) return;
    const from = hit.column;
    const [first, last] = movableRange(from);
    if (first === last) return;
    const scroller = viewport.element!;
    const sign = isRightToLeft(scroller) ? -1 : 1;
    const scrolls = !shown[from]!.pinned;
    const scale = scaleOf(scroller).x;
    const along = (x: number): number => sign * (x / scale + (scrolls ? scroller.scrollLeft : 0));
    const origin = along(event.clientX) - (columnSizes.startOf(from) - columnSizes.startOf(first));
    const widths = Array.from({ length: last - first + 1 }, (_, at) => columnSizes.sizeOf(first + at));
    const [atStart, atEnd] = pinned ?? [0, 0];
    const end = columnSizes.startOf(shown.length) - columnSizes.startOf(shown.length - atEnd);
    let to = from;
    function finish(): void {
      setDragged(undefined);
      preview(undefined);
    }
    follow(event, {
      threshold: 5,
      longPress: true,
      autoScroll: scrolls ? { scroller, axis: 'x', insets: { start: columnSizes.startOf(atStart), end } } : undefined,
      onStart() {
        setCursor({ row: HEADER_ROW, column: from });
        setDragged(shown[from]!.id);
      },
      onMove({ x }) {
        const place = first + nearestPlace(widths, from - first, along(x) - origin);
        if (place === to) return;
        to = place;
        preview(moved(from, to));
      },
      onEnd() {
        finish();
        if (to !== from) move(from, to);
      },
      onCancel: finish,
    });
  });

  const onKey: InputBehaviour['onKey'] = (event, { row, column }) => {
    if (row !== HEADER_ROW || !event.shiftKey) return false;
    const step = { ArrowLeft: -1, ArrowRight: 1 }[logicalKey(event)];
    if (!step || !(column in shown)) return false;
    const [first, last] = movableRange(column);
    if (first === last) return false;
    if (column + step < first || column + step > last) return true;
    move(column, column + step);
    viewport.reveal({ row: () => -1, align: 'nearest', column: column + step });
    return true;
  };
  return { dragged, startDrag, behaviour: { onKey } };
}
