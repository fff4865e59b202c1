'use client';

import { type Ref, useImperativeHandle, useState } from 'react';
import { useLatest } from '../../base/state/use-latest.js';

/** Sets `apiRef` to one stable object, whose properties give the `members` of the latest render. */
export function useApi<Api extends object>(apiRef: Ref<Api> | undefined, members: Api): Api {
  const latest = useLatest(members);
  const [api] = useState(() => {
    const stableApi = { ...members };
    for (const name in members) {
      if (typeof members[name] !== 'function') {
        Object.defineProperty(stableApi, name, { get: () => latest.current[name] });
      }
    }
    return stableApi;
  });
  useImperativeHandle(apiRef, () => api, [api]);
  return members;
}
