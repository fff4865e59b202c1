'use client';

import type { Key } from '@rolltop/core';
import { nextPlace, type RowView } from '@rolltop/core/internal/base';
import { useState } from 'react';

/** The option that the keys are on, while focus stays in the control. */
export interface ActiveOption {
  /** Its index, or -1. */
  readonly index: number;
  /** Whether the user has moved it from where it started. */
  readonly moved: boolean;
  moveTo(index: number): void;
  /** Follows an arrow, Page, Home or End key, and says whether it was one. */
  moveBy(key: string, pageSize: number): boolean;
  reset(): void;
}

/** The first option that can be chosen, going from `from` in the direction of `step`, or -1. */
export function findEnabled<Item>(
  view: RowView<Item>,
  isDisabled: ((item: Item) => boolean) | undefined,
  from = 0,
  step = 1,
): number {
  for (let index = from; index >= 0 && index < view.length; index += step) {
    if (!isDisabled?.(view.at(index))) return index;
  }
  return -1;
}

/** It is at `start` until it is moved, then stays with its item as others come and go, until the list closes. */
export function useActiveOption<Item>(
  view: RowView<Item>,
  isDisabled: ((item: Item) => boolean) | undefined,
  open: boolean,
  start: number,
): ActiveOption {
  const [place, setPlace] = useState<{ key: Key; index: number }>();
  if (place && !open) setPlace(undefined);
  const found = place ? view.indexOf(place.key, place.index) : -1;
  const index = found === -1 ? start : found;

  function moveTo(target: number): void {
    if (target !== -1) setPlace({ key: view.keyAt(target), index: target });
  }

  function moveBy(key: string, pageSize: number): boolean {
    const row = index === -1 && key.endsWith('Up') ? view.length : index;
    const pageFrom = (from: number, step: number): number => from + step * pageSize;
    const bounds = { firstRow: 0, rowCount: view.length, columnCount: 0, pageFrom };
    const next = nextPlace({ row, column: 0 }, { key, command: false }, bounds);
    if (!next) return false;
    const step = next.row < row ? -1 : 1;
    const onward = findEnabled(view, isDisabled, next.row, step);
    moveTo(onward === -1 ? findEnabled(view, isDisabled, next.row, -step) : onward);
    return true;
  }

  return { index, moved: found !== -1, moveTo, moveBy, reset: () => setPlace(undefined) };
}
