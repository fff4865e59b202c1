'use client';

import type { Key } from '@rolltop/core';
import { useEffect, useRef, useState } from 'react';
import { useStableCallback } from '../../base/state/use-stable-callback.js';
import type { HierarchyOptions } from './tree-options.js';

export interface LoadedChildren<Item> {
  readonly loaded: ReadonlyMap<Key, readonly Item[]>;
  readonly failed: ReadonlySet<Key>;
  /** Fetches the children of these items, and aborts every other request. */
  readonly request: (parents: ReadonlyMap<Key, Item>) => void;
  readonly retry: (key: Key) => void;
  /**
   * Fetches the children of the `open` items again, keeping the old ones meanwhile. Other loaded children are dropped.
   */
  readonly reload: (open: ReadonlyMap<Key, Item>) => Promise<void>;
}

/** The children that have been fetched on demand, by their parent's key. */
export function useLoadedChildren<Item>(
  loadChildren: HierarchyOptions<Item, Key>['loadChildren'],
  onError: ((error: unknown) => void) | undefined,
): LoadedChildren<Item> {
  const [loaded, setLoaded] = useState<LoadedChildren<Item>['loaded']>(() => new Map());
  const [failed, setFailed] = useState<ReadonlySet<Key>>(() => new Set());
  const running = useRef(new Map<Key, AbortController>());
  const latestReload = useRef<{ controller: AbortController; done: Promise<void> }>(undefined);

  async function fetch(key: Key, item: Item, { signal }: AbortController): Promise<void> {
    try {
      const children = await loadChildren!(item, { signal });
      if (!Array.isArray(children)) throw new TypeError('Rolltop: loadChildren must resolve to an array.');
      if (!signal.aborted) setLoaded((all) => new Map(all).set(key, children));
    } catch (error) {
      if (signal.aborted) return;
      setLoaded((all) => (all.has(key) ? new Map([...all].filter(([each]) => each !== key)) : all));
      setFailed((all) => new Set(all).add(key));
      onError?.(error);
    }
  }

  const request = useStableCallback((parents: ReadonlyMap<Key, Item>) => {
    for (const [key, controller] of running.current) {
      if (parents.has(key) && !failed.has(key)) continue;
      if (!loaded.has(key) && !failed.has(key)) controller.abort();
      running.current.delete(key);
    }
    for (const [key, item] of parents) {
      if (running.current.has(key) || failed.has(key) || loaded.has(key)) continue;
      const controller = new AbortController();
      running.current.set(key, controller);
      void fetch(key, item, controller);
    }
  });
  const stop = useStableCallback(() => {
    request(new Map());
    latestReload.current?.controller.abort();
  });
  useEffect(() => stop, [stop]);

  return {
    loaded,
    failed,
    request,
    retry: (key) => setFailed((all) => new Set([...all].filter((each) => each !== key))),
    reload(open) {
      stop();
      const controller = new AbortController();
      const stale = [...open].filter(([key]) => loaded.has(key));
      setLoaded(new Map([...loaded].filter(([key]) => open.has(key))));
      setFailed(new Set());
      // A reload that a later reload has replaced resolves together with the later one.
      const done: Promise<void> = Promise.all(stale.map(([key, item]) => fetch(key, item, controller))).then(() =>
        latestReload.current?.done === done ? undefined : latestReload.current?.done,
      );
      latestReload.current = { controller, done };
      return done;
    },
  };
}
