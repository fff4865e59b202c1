'use client';

import type { Key } from '@rolltop/core';
import { nextGridPosition, type RowView } from '@rolltop/core/internal/base';
import { useState } from 'react';

/** The option that the keyboard has highlighted, while DOM focus stays in the control. */
export interface ActiveOption {
  /** The option's index, or -1. */
  readonly index: number;
  /** Whether the user has moved the highlight from its starting option. */
  readonly moved: boolean;
  moveTo(index: number): void;
  /** Handles an arrow, Page, Home or End key. Returns whether the key was one of those. */
  moveBy(key: string, pageSize: number): boolean;
  reset(): void;
}

/** The index of the first enabled option, searching from `from` in the direction of `step`, or -1. */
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

/** The active option is at `start` until the user moves it. It then follows its item by key, until the list closes. */
export function useActiveOption<Item>(
  view: RowView<Item>,
  isDisabled: ((item: Item) => boolean) | undefined,
  open: boolean,
  start: number,
): ActiveOption {
  const [movedTo, setMovedTo] = useState<{ key: Key; index: number }>();
  if (movedTo && !open) setMovedTo(undefined);
  const found = movedTo ? view.indexOf(movedTo.key, movedTo.index) : -1;
  const index = found === -1 ? start : found;

  function moveTo(target: number): void {
    if (target !== -1) setMovedTo({ key: view.keyAt(target), index: target });
  }

  function moveBy(key: string, pageSize: number): boolean {
    const row = index === -1 && key.endsWith('Up') ? view.length : index;
    const pageFrom = (from: number, step: number): number => from + step * pageSize;
    const bounds = { firstRow: 0, rowCount: view.length, columnCount: 0, pageFrom };
    const next = nextGridPosition({ row, column: 0 }, { key, command: false }, bounds);
    if (!next) return false;
    const step = next.row < row ? -1 : 1;
    const nextEnabled = findEnabled(view, isDisabled, next.row, step);
    moveTo(nextEnabled === -1 ? findEnabled(view, isDisabled, next.row, -step) : nextEnabled);
    return true;
  }

  return { index, moved: found !== -1, moveTo, moveBy, reset: () => setMovedTo(undefined) };
}
