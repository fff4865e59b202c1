'use client';

import type { Key } from '@rolltop/core';
import { useState } from 'react';
import { useControllable } from '../state/use-controllable.js';
import { useRevised } from '../state/use-revised.js';

/** Controllable keys, given as any iterable. The set is the same object for as long as its keys are the same. */
export function useKeySet<ItemKey extends Key, Details>(
  controlled: Iterable<ItemKey> | undefined,
  initial: () => Iterable<ItemKey> | undefined,
  onChange: ((keys: ReadonlySet<ItemKey>, details: Details) => void) | undefined,
): [ReadonlySet<ItemKey>, (keys: ReadonlySet<ItemKey>, details: Details) => void] {
  const [first] = useState(() => new Set(initial()));
  const given = useRevised<{ from: typeof controlled; keys: ReadonlySet<ItemKey> } | undefined>((previous) => {
    if (controlled === undefined || previous?.from === controlled) return controlled && previous;
    const keys: ReadonlySet<ItemKey> = controlled instanceof Set ? controlled : new Set(controlled);
    const same = previous?.keys.size === keys.size && [...keys].every((key) => previous.keys.has(key));
    return { from: controlled, keys: same ? previous.keys : keys };
  });
  return useControllable(given?.keys, first, onChange);
}
