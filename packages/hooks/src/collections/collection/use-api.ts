'use client';

import { type Ref, useImperativeHandle, useState } from 'react';
import { useLatest } from '../../base/state/use-latest.js';

/** Hands `members` to `apiRef` as one lasting object, which gives each as of the last render. */
export function useApi<Api extends object>(apiRef: Ref<Api> | undefined, members: Api): Api {
  const latest = useLatest(members);
  const [api] = useState(() => {
    const lasting = { ...members };
    for (const name in members) {
      if (typeof members[name] !== 'function') {
        Object.defineProperty(lasting, name, { get: () => latest.current[name] });
      }
    }
    return lasting;
  });
  useImperativeHandle(apiRef, () => api, [api]);
  return members;
}
