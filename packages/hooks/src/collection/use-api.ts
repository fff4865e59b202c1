'use client';

import { type Ref, useImperativeHandle } from 'react';
import { sameFields, useRevised } from '../state/use-revised.js';

/** Hands `commands`, which never change, to `apiRef` as one lasting object. */
export function useApi<Api extends object>(apiRef: Ref<Api> | undefined, commands: Api): Api {
  const api = useRevised<Api>((previous) => (previous && sameFields(previous, commands) ? previous : commands));
  useImperativeHandle(apiRef, () => api, [api]);
  return api;
}
