'use client';

import type { Key } from '@rolltop/core';
import { useState } from 'react';
import { useControllable } from '../../base/state/use-controllable.js';
import { useMemoWithPrevious } from '../../base/state/use-memo-with-previous.js';

export const sameKeys = (a: ReadonlySet<Key>, b: ReadonlySet<Key>): boolean =>
  a === b || (a.size === b.size && [...a].every((key) => b.has(key)));

/** Controllable keys, given as any iterable. The set is the same object for as long as its keys are the same. */
export function useKeySet<ItemKey extends Key, Details>(
  controlled: Iterable<ItemKey> | undefined,
  initial: () => Iterable<ItemKey> | undefined,
  onChange: ((keys: ReadonlySet<ItemKey>, details: Details) => void) | undefined,
): [ReadonlySet<ItemKey>, (keys: ReadonlySet<ItemKey>, details: Details) => void] {
  const [first] = useState(() => new Set(initial()));
  const given = useMemoWithPrevious<{ from: typeof controlled; keys: ReadonlySet<ItemKey> } | undefined>((previous) => {
    if (controlled === undefined || previous?.from === controlled) return controlled && previous;
    const keys: ReadonlySet<ItemKey> = controlled instanceof Set ? controlled : new Set(controlled);
    const same = previous && sameKeys(previous.keys, keys);
    return { from: controlled, keys: same ? previous.keys : keys };
  });
  return useControllable(given?.keys, first, onChange);
}
