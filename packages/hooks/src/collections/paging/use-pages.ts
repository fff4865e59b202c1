'use client';

import { clamp } from '@rolltop/core/internal/base';
import { countPagesBefore } from '@rolltop/core/internal/collections';
import { type ReactNode, useState } from 'react';

interface Pages {
  page: number;
  content: ReactNode;
  /** The index of the first page that is known not to exist, or `Infinity`. */
  limit: number;
  /** How many pages to offer: `limit`, or fewer while an end that was found earlier is in doubt. */
  offered: number;
  /** Returns whether page `target` exists. If it does not, it becomes the new `limit`. */
  tryPage: (target: number) => boolean;
}

interface KnownPageEnd {
  readonly page: number;
  readonly dependencies: readonly unknown[];
}

/**
 * The page to show for `requested`, within the declared `count` and the end that `render` reveals by returning `null`.
 * `dependencies` lists what the pages are made from. When one of them changes, a missing page may have arrived.
 */
export function usePages(
  requested: number,
  count: number,
  render: ((page: number) => ReactNode) | undefined,
  dependencies: readonly unknown[],
): Pages {
  const [end, setEnd] = useState<KnownPageEnd>();
  const exists = (page: number): boolean => render?.(page) !== null;
  const isEndValid =
    end && requested < end.page && end.dependencies.every((part, index) => part === dependencies[index]);
  let limit = isEndValid ? Math.min(end.page, count) : count;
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
    offered: end && count === Infinity && page < end.page ? Math.min(end.page, limit) : limit,
    tryPage(target) {
      if (target < 0 || target >= limit) return false;
      const found = exists(target);
      if (!found) setEnd({ page: target, dependencies });
      else if (end && target >= end.page) setEnd(undefined);
      return found;
    },
  };
}
