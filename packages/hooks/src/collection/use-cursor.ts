'use client';

import type { Key } from '@rolltop/core';
import { clamp, type Place, type RowView } from '@rolltop/core/internal';
import { useState } from 'react';
import { useCommand } from '../state/use-latest.js';
import { useRevised } from '../state/use-revised.js';
import { HEADER_ROW } from './places.js';

interface Cursor extends Place {
  /** The row's key; the header has none. */
  readonly key: Key | undefined;
}

interface Located<Item> {
  readonly cursor: Cursor | undefined;
  readonly view: RowView<Item>;
  readonly row: number;
}

/** The place that has or last had focus. It follows its item through sorting; if the item goes, a neighbour takes over. */
export function useCursor<Item>(view: RowView<Item>, columnCount: number): [Place | undefined, (place: Place) => void] {
  const [cursor, setCursor] = useState<Cursor>();
  const { row } = useRevised<Located<Item>>((previous) => {
    if (previous && previous.cursor === cursor && previous.view === view) return previous;
    if (cursor?.key === undefined) return { cursor, view, row: HEADER_ROW };
    const near = previous?.cursor === cursor ? previous.row : cursor.row;
    const found = view.indexOf(cursor.key, near);
    return { cursor, view, row: found === -1 ? Math.min(Math.max(near, 0), view.length - 1) : found };
  });

  const move = useCommand((place: Place) => {
    const key = place.row === HEADER_ROW ? undefined : view.keyAt(place.row);
    const same = cursor && cursor.key === key && row === place.row && cursor.column === place.column;
    if (!same) setCursor({ row: place.row, column: place.column, key });
  });
  const exists = cursor && (row !== HEADER_ROW || columnCount > 0);
  return [exists ? { row, column: clamp(cursor.column, 0, columnCount - 1) } : undefined, move];
}
