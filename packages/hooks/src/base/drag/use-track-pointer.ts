'use client';

import { useEffect, useRef } from 'react';
import { trackPointer } from './track-pointer.js';

/** Returns `trackPointer`, with the gesture cancelled if the component unmounts during it. */
export function useTrackPointer(): (...args: Parameters<typeof trackPointer>) => void {
  const cancel = useRef<() => void>(undefined);
  useEffect(() => () => cancel.current?.(), []);
  return (press, options) => {
    cancel.current = trackPointer(press, options);
  };
}
