'use client';

import type { Key } from '@rolltop/core';
import { clamp, type GridPosition, type RowView } from '@rolltop/core/internal/base';
import { useState } from 'react';
import { useMemoWithPrevious } from '../../base/state/use-memo-with-previous.js';
import { useStableCallback } from '../../base/state/use-stable-callback.js';
import { HEADER_ROW } from './places.js';

interface StoredCursor extends GridPosition {
  /** The row's key. A header or footer has none. */
  readonly key: Key | undefined;
  /** The cursor's row within the footer, if it is in the footer. */
  readonly footer: number | undefined;
  readonly columnId: string | undefined;
}

interface LocatedCursor<Item> {
  readonly cursor: StoredCursor | undefined;
  readonly view: RowView<Item>;
  readonly row: number;
}

interface CursorBounds {
  readonly hasHeader: boolean;
  readonly footerRows: number;
}

/**
 * Tracks the cursor: the position that has or last had focus. It follows its item and its column as they move, and
 * passes to a neighbour if either is removed. `move` is a new object after each call that moves the cursor, but not
 * when rows merely shift.
 */
export function useCursor<Item>(
  view: RowView<Item>,
  columns: readonly { readonly id: string }[],
  { hasHeader, footerRows }: CursorBounds,
): {
  cursor: GridPosition | undefined;
  cursorKey: Key | undefined;
  setCursor: (place: GridPosition) => void;
  move: object | undefined;
} {
  const [cursor, storeCursor] = useState<StoredCursor>();
  const located = useMemoWithPrevious<LocatedCursor<Item>>((previous) => {
    if (previous && previous.cursor === cursor && previous.view === view) return previous;
    if (cursor?.key === undefined) return { cursor, view, row: HEADER_ROW };
    const near = previous?.cursor === cursor ? previous.row : cursor.row;
    const found = view.indexOf(cursor.key, near);
    return { cursor, view, row: found === -1 ? Math.min(Math.max(near, 0), view.length - 1) : found };
  });
  const row = cursor?.footer === undefined ? located.row : view.length + Math.min(cursor.footer, footerRows - 1);

  const found = columns.findIndex(({ id }) => id === cursor?.columnId);
  const column = found === -1 ? clamp(cursor?.column ?? 0, 0, columns.length - 1) : found;

  const setCursor = useStableCallback((place: GridPosition) => {
    const footer = place.row >= view.length ? place.row - view.length : undefined;
    const key = place.row === HEADER_ROW || footer !== undefined ? undefined : view.keyAt(place.row);
    const columnId = columns[place.column]?.id;
    const same = cursor && cursor.key === key && row === place.row && cursor.columnId === columnId;
    if (!same) storeCursor({ row: place.row, column: place.column, key, footer, columnId });
  });
  const exists = cursor && (row !== HEADER_ROW || hasHeader);
  return {
    cursor: exists ? { row, column } : undefined,
    cursorKey: cursor?.key,
    setCursor,
    move: cursor,
  };
}
