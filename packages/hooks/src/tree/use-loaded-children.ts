'use client';

import type { Key } from '@rolltop/core';
import { useEffect, useRef, useState } from 'react';
import { useCommand } from '../state/use-latest.js';
import type { HierarchyOptions } from './tree-options.js';

export interface LoadedChildren<Item> {
  readonly loaded: ReadonlyMap<Key, readonly Item[]>;
  readonly failed: ReadonlySet<Key>;
  /** Fetches the children of these items, and aborts every other request. */
  readonly want: (parents: ReadonlyMap<Key, Item>) => void;
  readonly retry: (key: Key) => void;
  /** Drops all that was fetched, so that the open items fetch theirs again. */
  readonly forget: () => void;
}

/** The children that have been fetched on demand, by their parent's key. */
export function useLoadedChildren<Item>(
  loadChildren: HierarchyOptions<Item, Key>['loadChildren'],
  onError: ((error: unknown) => void) | undefined,
): LoadedChildren<Item> {
  const [loaded, setLoaded] = useState<LoadedChildren<Item>['loaded']>(() => new Map());
  const [failed, setFailed] = useState<ReadonlySet<Key>>(() => new Set());
  const running = useRef(new Map<Key, AbortController>());

  async function fetch(key: Key, item: Item, controller: AbortController): Promise<void> {
    const { signal } = controller;
    running.current.set(key, controller);
    try {
      const children = await loadChildren!(item, { signal });
      if (!Array.isArray(children)) throw new TypeError('Rolltop: loadChildren must resolve to an array.');
      if (!signal.aborted) setLoaded((all) => new Map(all).set(key, children));
    } catch (error) {
      if (signal.aborted) return;
      setFailed((all) => new Set(all).add(key));
      onError?.(error);
    }
  }

  const want = useCommand((parents: ReadonlyMap<Key, Item>) => {
    for (const [key, controller] of running.current) {
      if (parents.has(key) && !failed.has(key)) continue;
      if (!loaded.has(key) && !failed.has(key)) controller.abort();
      running.current.delete(key);
    }
    for (const [key, item] of parents) {
      if (!running.current.has(key) && !failed.has(key) && !loaded.has(key))
        void fetch(key, item, new AbortController());
    }
  });
  useEffect(() => () => want(new Map()), [want]);

  return {
    ...{ loaded, failed, want },
    retry: (key) => setFailed((all) => new Set([...all].filter((each) => each !== key))),
    forget() {
      want(new Map());
      setLoaded(new Map());
      setFailed(new Set());
    },
  };
}
