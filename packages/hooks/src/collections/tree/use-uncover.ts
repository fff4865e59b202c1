'use client';

import type { Key } from '@rolltop/core';
import { useRef, useState } from 'react';
import { useLayoutEffect } from '../../base/state/use-layout-effect.js';
import { useStableCallback } from '../../base/state/use-stable-callback.js';
import type { TreeState } from './use-tree-rows.js';

/** Opens an item's ancestors. For one that is being added it waits, until the cursor leaves the row that it is `at`. */
export function useUncover<Item, ItemKey extends Key>(
  branches: TreeState<Item, ItemKey> | undefined,
  pathOf: (key: Key) => Item[] | undefined,
  at: Key | undefined,
): (key: Key) => void {
  const [request, setRequest] = useState<{ key: Key; at: Key | undefined }>();
  const served = useRef(request);
  const open = useStableCallback((key: Key) => {
    const path = pathOf(key);
    if (path) branches?.setOpen(path.slice(0, -1).map(branches.tree.keyOf), true, 'reveal');
    return path !== undefined;
  });
  const edition = branches?.tree.edition;
  useLayoutEffect(() => {
    if (request && request !== served.current && (request.at !== at || open(request.key))) served.current = request;
  }, [request, at, edition, open]);
  return (key) => void (branches && setRequest(open(key) ? undefined : { key, at }));
}
