'use client';

import type { Items } from '@rolltop/core';
import { useEffect, useState } from 'react';
import { useStableCallback } from '../../base/state/use-stable-callback.js';

/** `signal` aborts when the answer is no longer wanted. */
export type LoadItems<Item> = (text: string, context: { signal: AbortSignal }) => Promise<Items<Item>>;

interface Reply<Item> {
  readonly text: string;
  /** `undefined` if the request failed. */
  readonly items: Items<Item> | undefined;
}

interface LoadedItems<Item> {
  /** Those of the last reply, which stay while the next is awaited. */
  readonly items: Items<Item> | undefined;
  readonly loading: boolean;
  readonly failed: boolean;
  retry(): void;
}

/** Asks for the items of `text` while `wanted`. A newer text aborts the request, and its reply is ignored. */
export function useLoadedItems<Item>(
  loadItems: LoadItems<Item> | undefined,
  text: string,
  wanted: boolean,
  delay: number,
  onLoadError: ((error: unknown) => void) | undefined,
): LoadedItems<Item> {
  const [reply, setReply] = useState<Reply<Item>>();
  const [attempt, setAttempt] = useState(0);
  const asks = wanted && loadItems !== undefined;
  const load = useStableCallback(async (signal: AbortSignal) => loadItems?.(text, { signal }));
  const report = useStableCallback((error: unknown) => onLoadError?.(error));

  useEffect(() => {
    if (!asks) return undefined;
    const request = new AbortController();
    const answer = (items?: Items<Item>): void => void (request.signal.aborted || setReply({ text, items }));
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
  }, [asks, text, delay, attempt, load, report]);

  const answered = reply?.text === text;
  return {
    items: reply?.items,
    loading: asks && !answered,
    failed: asks && answered && !reply.items,
    retry: () => setAttempt(attempt + 1),
  };
}
