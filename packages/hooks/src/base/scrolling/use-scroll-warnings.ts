'use client';

import type { Key } from '@rolltop/core';
import type { RowView } from '@rolltop/core/internal/base';
import { useCallback } from 'react';
import { useWarning } from '../props/use-warning.js';
import type { VirtualRow } from './use-mounted-rows.js';
import type { ViewportBox, Viewport } from './viewport.js';

/** This many keys of an array are checked up front. Later duplicates are found when they are rendered together. */
const CHECKED_UP_FRONT = 10_000;

function describeDuplicate(keys: readonly Key[]): string | undefined {
  const seen = new Set<Key>();
  const duplicate = keys.find((key) => seen.size === seen.add(key).size);
  if (duplicate === undefined) return undefined;
  return `two items have the key ${JSON.stringify(duplicate)}. Make getKey return a different key for each item.`;
}

function describeHeight({ element, rows }: Viewport, box: ViewportBox | undefined, count: number): string | undefined {
  const window = element?.ownerDocument.defaultView;
  if (!element || !window || !box || count === 0 || element.getClientRects().length === 0) return undefined;
  // The height comes from the track, since `box` is one render behind when new rows have just made the element taller.
  const { viewport: height, sizes } = rows.track;
  const fitsRows = element.scrollHeight <= element.clientHeight && sizes.startOf(count) >= height - 1;
  const grows = fitsRows && height > Math.max(window.innerHeight, 1200);
  if (height > 0 && !grows) return undefined;
  const effect = grows ? 'grows with its rows and does not scroll' : 'has no room for rows';
  return `the box has no height of its own, so it ${effect}. Give it a height or max-height, as in style={{ height: 600 }}.`;
}

export function useScrollWarnings<Item>(
  viewport: Viewport,
  box: ViewportBox | undefined,
  { source, length }: RowView<Item>,
  rows: readonly VirtualRow<Item>[],
): void {
  const checked = Array.isArray(source.items) ? Math.min(source.length, CHECKED_UP_FRONT) : 0;
  const findUpFront = useCallback(
    () => describeDuplicate(Array.from({ length: checked }, (_, index) => source.keyAt(index))),
    [source, checked],
  );
  useWarning(findUpFront);
  useWarning(() => describeDuplicate(rows.filter((row) => row.index >= checked).map((row) => row.key)));
  useWarning(useCallback(() => describeHeight(viewport, box, length), [viewport, box, length]));
}
