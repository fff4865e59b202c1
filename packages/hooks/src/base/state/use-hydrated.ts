'use client';

import { useSyncExternalStore } from 'react';

const subscribe = () => (): void => undefined;
const inBrowser = (): boolean => true;
const onServer = (): boolean => false;

/** False on a server and while its markup hydrates; otherwise true from the first render. */
export function useHydrated(): boolean {
  return useSyncExternalStore(subscribe, inBrowser, onServer);
}
