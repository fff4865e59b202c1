'use client';

import { clamp, countPagesBefore } from '@rolltop/core/internal';
import { type ReactNode, useState } from 'react';

interface Pages {
  page: number;
  content: ReactNode;
  /** No page lies at or beyond this. It is `Infinity` while nothing is known. */
  limit: number;
  /** Whether `target` exists. One that does not becomes the limit. */
  tryPage: (target: number) => boolean;
}

/** The page to show for `requested`, within the declared `count` and the end that `render` reveals by giving `null`. */
export function usePages(requested: number, count: number, render: ((page: number) => ReactNode) | undefined): Pages {
  const [missing, setMissing] = useState(Infinity);
  const exists = (page: number): boolean => render?.(page) !== null;
  // A page that was missing is asked for again, since it may have arrived.
  let limit = missing < count && !exists(missing) ? missing : count;
  // Clamped on read, so that a shrinking list needs no effect and fires no change.
  let page = clamp(requested, 0, limit - 1);
  let content = limit > 0 ? render?.(page) : null;
  if (content === null && limit > 0) {
    limit = countPagesBefore(page, exists);
    page = Math.max(limit - 1, 0);
    content = limit > 0 ? render?.(page) : null;
  }
  return {
    page,
    content,
    limit,
    tryPage(target) {
      if (target < 0 || target >= limit) return false;
      const found = exists(target);
      if (!found) setMissing(target);
      return found;
    },
  };
}
