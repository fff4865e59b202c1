'use client';

import type { ColumnLayout, Key } from '@rolltop/core';
import { moveColumn, nearestPlace } from '@rolltop/core/internal/collections';
import { type PointerEvent, useState } from 'react';
import { scaleOf } from '../../../base/drag/scale.js';
import { useFollowPress } from '../../../base/drag/use-follow-press.js';
import { isRightToLeft, logicalKey } from '../../../base/keyboard/keys.js';
import { announce } from '../../../base/messages/announce.js';
import { useMessages } from '../../../base/messages/use-messages.js';
import { useStableCallback } from '../../../base/state/use-stable-callback.js';
import type { Behaviour, CollectionState } from '../../collection/collection-state.js';
import { HEADER_ROW, isInWidget, placeOf } from '../../collection/places.js';
import { columnMessages } from './messages.js';
import type { ArrangedColumns } from './use-column-layout.js';

export interface ColumnReorder {
  /** The `id` of the column that is being dragged. */
  readonly dragged: string | undefined;
  /** Starts a drag of the header under the pointer. */
  readonly grab: (event: PointerEvent) => void;
  readonly behaviour: Behaviour;
}

/** Moving columns: by dragging a header, and by Shift with the arrows. A column stays on its side of the pins. */
export function useColumnReorder<Item, ItemKey extends Key>(
  { viewport, columnSizes, setCursor }: CollectionState<Item, ItemKey>,
  { shown, pinned, layout, commit, preview }: ArrangedColumns<Item>,
  byDefault: boolean,
): ColumnReorder {
  const translate = useMessages(columnMessages);
  const follow = useFollowPress();
  const [dragged, setDragged] = useState<string>();
  const moved = (from: number, to: number): ColumnLayout => moveColumn(layout(), shown[from]!.id, shown[to]!.id);

  /** The first and last places open to the column at `index`. It passes none that cannot be moved. */
  function reachOf(index: number): [number, number] {
    const isOpen = (at: number): boolean =>
      at in shown &&
      (shown[at]!.reorderable ?? byDefault) &&
      (shown[at]!.pinned ?? null) === (shown[index]!.pinned ?? null);
    let first = index;
    let last = index;
    if (isOpen(index)) {
      while (isOpen(first - 1)) first--;
      while (isOpen(last + 1)) last++;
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

  const grab = useStableCallback((event: PointerEvent) => {
    const hit = placeOf(viewport, event.target, true);
    if (event.button !== 0 || event.defaultPrevented || !hit || isInWidget(hit, event.target)) return;
    const from = hit.column;
    const [first, last] = reachOf(from);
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
        if (place !== to) preview(moved(from, (to = place)));
      },
      onEnd() {
        finish();
        if (to !== from) move(from, to);
      },
      onCancel: finish,
    });
  });

  const onKey: Behaviour['onKey'] = (event, { row, column }) => {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[row === HEADER_ROW && event.shiftKey ? logicalKey(event) : ''];
    const [first, last] = step && column in shown ? reachOf(column) : [0, 0];
    if (!step || first === last) return false;
    if (column + step < first || column + step > last) return true;
    move(column, column + step);
    viewport.reveal({ row: () => -1, align: 'nearest', column: column + step });
    return true;
  };
  return { dragged, grab, behaviour: { onKey } };
}
