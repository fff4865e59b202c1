'use client';

import type { Key } from '@rolltop/core';
import { findBookmark, type RowBookmark, createBookmark, rowsWithout, RowView } from '@rolltop/core/internal/base';
import { useMemo, useState } from 'react';
import { useStableCallback } from '../../../base/state/use-stable-callback.js';
import type { EditedRows } from '../../editing/use-editing.js';

interface HeldTableRow {
  readonly key: Key;
  readonly place: RowBookmark;
  readonly sourceIndex: number;
  readonly arrangement: string;
}

interface HeldRowOptions {
  /** Identifies the sort and the filters. When they change, the row is released. */
  readonly arrangement: string;
  readonly isFiltered: boolean;
  /** In a paged table the row keeps its index, because following its neighbours could take it to another page. */
  readonly isPaged: boolean;
}

function withHeldRow<Item, ItemKey extends Key>(
  arranged: RowView<Item, ItemKey>,
  { key, place, sourceIndex }: HeldTableRow,
  isPaged: boolean,
): RowView<Item, ItemKey> {
  const { source, order } = arranged;
  const found = source.indexOf(key, sourceIndex);
  if (order) {
    const index = isPaged ? place.index : findBookmark(place, rowsWithout(arranged, order.indexOf(found)));
    return arranged.withRowAt(found, index);
  }
  if (found === -1 || found === place.index) return arranged;
  const asGiven = new Uint32Array(source.length).map((_, index) => index);
  return new RowView(source, asGiven).withRowAt(found, place.index);
}

/** Lets one of the sorted and filtered rows be held in place among its neighbours, however its values change. */
export function useHeldRow<Item, ItemKey extends Key>(
  arranged: RowView<Item, ItemKey>,
  { arrangement, isFiltered, isPaged }: HeldRowOptions,
): { view: RowView<Item, ItemKey> } & Pick<EditedRows<Item>, 'hold' | 'holdNew'> {
  const [stored, setHeld] = useState<HeldTableRow>();
  const held = stored?.arrangement === arrangement ? stored : undefined;
  // Moving a row needs a list of all indexes, and on-demand or server rows may be too many for that.
  const canMove = arranged.order !== undefined || (isPaged && Array.isArray(arranged.source.items));
  const hold = useStableCallback((key: Key | undefined) => {
    if (key !== undefined && key === held?.key) return;
    const index = key === undefined || !canMove ? -1 : arranged.indexOf(key, stored?.place.index);
    if (key === undefined || index === -1) return setHeld(undefined);
    const place = createBookmark(rowsWithout(arranged, index), index);
    setHeld({ key, place, sourceIndex: arranged.sourceIndex(index), arrangement });
  });
  const holdNew = useStableCallback((key: Key, after: Key | null) => {
    if (!isFiltered) return;
    const above = after === null ? -1 : arranged.indexOf(after);
    const place = createBookmark(arranged, above === -1 ? arranged.length : above + 1);
    setHeld({ key, place, sourceIndex: 0, arrangement });
  });
  const view = useMemo(
    () => (held && canMove ? withHeldRow(arranged, held, isPaged) : arranged),
    [arranged, held, canMove, isPaged],
  );
  return { view, hold, holdNew };
}
