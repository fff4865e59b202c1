'use client';

import type { Items } from '@rolltop/core';
import { useEffect, useState } from 'react';
import { useStableCallback } from '../../base/state/use-stable-callback.js';

/** Fetches the items for a search text. `signal` aborts when the result is no longer needed. */
export type LoadItems<Item> = (text: string, context: { signal: AbortSignal }) => Promise<Items<Item>>;

interface LoadReply<Item> {
  readonly text: string;
  /** `undefined` if the request failed. */
  readonly items: Items<Item> | undefined;
}

interface LoadedItems<Item> {
  /** The items of the last reply, which stay while the next one loads. */
  readonly items: Items<Item> | undefined;
  readonly loading: boolean;
  readonly failed: boolean;
  retry(): void;
}

/**
 * Loads the items for `text` while `enabled`. A newer text aborts the previous request, whose reply is then ignored.
 */
export function useLoadedItems<Item>(
  loadItems: LoadItems<Item> | undefined,
  text: string,
  enabled: boolean,
  delay: number,
  onLoadError: ((error: unknown) => void) | undefined,
): LoadedItems<Item> {
  const [reply, setReply] = useState<LoadReply<Item>>();
  const [attempt, setAttempt] = useState(0);
  const shouldLoad = enabled && loadItems !== undefined;
  const load = useStableCallback(async (signal: AbortSignal) => loadItems?.(text, { signal }));
  const report = useStableCallback((error: unknown) => onLoadError?.(error));

  useEffect(() => {
    if (!shouldLoad) return undefined;
    const request = new AbortController();
    function answer(items?: Items<Item>): void {
      if (!request.signal.aborted) setReply({ text, items });
    }
    function fail(error: unknown): void {
      if (request.signal.aborted) return;
      answer();
      report(error);
    }
    const timer = setTimeout(() => load(request.signal).then(answer, fail), text ? delay : 0);
    return () => {
      clearTimeout(timer);
      request.abort();
      setReply((last) => (last?.items ? last : undefined));
    };
  }, [shouldLoad, text, delay, attempt, load, report]);

  const answered = reply?.text === text;
  return {
    items: reply?.items,
    loading: shouldLoad && !answered,
    failed: shouldLoad && answered && !reply.items,
    retry: () => setAttempt(attempt + 1),
  };
}
