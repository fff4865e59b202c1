'use client';

import type { Key } from '@rolltop/core';
import type { RowView } from '@rolltop/core/internal/base';
import { useRef, useState } from 'react';
import { useLayoutEffect } from '../../base/state/use-layout-effect.js';

interface ShownRowRequest {
  readonly key: Key;
  onShown(row: number): void;
}

/** Waits for a row that is being added, sorted or loaded. A `move` of the cursor cancels the wait. */
export function useWhenShown<Item>(
  view: RowView<Item>,
  busy: boolean,
  move: object | undefined,
): (key: Key, onShown: ShownRowRequest['onShown']) => void {
  const [request, setRequest] = useState<ShownRowRequest>();
  const progress = useRef<{ request: ShownRowRequest; move: typeof move; finished: boolean }>(undefined);
  useLayoutEffect(() => {
    if (!request) return;
    if (progress.current?.request !== request) progress.current = { request, move, finished: false };
    const wait = progress.current;
    wait.finished ||= wait.move !== move;
    const row = wait.finished || busy ? -1 : view.indexOf(request.key);
    if (row === -1) return;
    wait.finished = true;
    request.onShown(row);
  }, [request, view, busy, move]);
  return (key, onShown) => setRequest({ key, onShown });
}
