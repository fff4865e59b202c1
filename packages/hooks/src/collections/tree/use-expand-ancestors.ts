'use client';

import type { Key } from '@rolltop/core';
import { useRef, useState } from 'react';
import { useLayoutEffect } from '../../base/state/use-layout-effect.js';
import { useStableCallback } from '../../base/state/use-stable-callback.js';
import type { TreeState } from './use-tree-rows.js';

/** Opens an item's ancestors. If the item is still being added, it waits for the item until `focusedKey` changes. */
export function useExpandAncestors<Item, ItemKey extends Key>(
  branches: TreeState<Item, ItemKey> | undefined,
  pathOf: (key: Key) => Item[] | undefined,
  focusedKey: Key | undefined,
): (key: Key) => void {
  const [request, setRequest] = useState<{ key: Key; focusedKey: Key | undefined }>();
  const handled = useRef(request);
  const open = useStableCallback((key: Key) => {
    const path = pathOf(key);
    if (path) branches?.setOpen(path.slice(0, -1).map(branches.tree.keyOf), true, 'reveal');
    return path !== undefined;
  });
  const version = branches?.tree.version;
  useLayoutEffect(() => {
    if (!request || request === handled.current) return;
    const hasMovedOn = request.focusedKey !== focusedKey;
    if (hasMovedOn || open(request.key)) handled.current = request;
  }, [request, focusedKey, version, open]);
  return (key) => {
    if (!branches) return;
    const opened = open(key);
    setRequest(opened ? undefined : { key, focusedKey });
  };
}
