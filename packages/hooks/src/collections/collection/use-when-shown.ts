'use client';

import type { Key } from '@rolltop/core';
import type { RowView } from '@rolltop/core/internal/base';
import { useRef, useState } from 'react';
import { useLayoutEffect } from '../../base/state/use-layout-effect.js';

interface Request {
  readonly key: Key;
  then(row: number): void;
}

/** Waits for a row that is being added, sorted or loaded. A `move` of the cursor meanwhile calls the wait off. */
export function useWhenShown<Item>(
  view: RowView<Item>,
  busy: boolean,
  move: object | undefined,
): (key: Key, then: Request['then']) => void {
  const [request, setRequest] = useState<Request>();
  const progress = useRef<{ request: Request; move: typeof move; over: boolean }>(undefined);
  useLayoutEffect(() => {
    if (!request) return;
    if (progress.current?.request !== request) progress.current = { request, move, over: false };
    const wait = progress.current;
    wait.over ||= wait.move !== move;
    const row = wait.over || busy ? -1 : view.indexOf(request.key);
    if (row === -1) return;
    wait.over = true;
    request.then(row);
  }, [request, view, busy, move]);
  return (key, then) => setRequest({ key, then });
}
