'use client';

import { useEffect, useRef } from 'react';
import { followPress } from './gesture.js';

/** Returns `trackPointer`, with the gesture cancelled if the component unmounts during it. */
export function useFollowPress(): (...args: Parameters<typeof followPress>) => void {
  const cancel = useRef<() => void>(undefined);
  useEffect(() => () => cancel.current?.(), []);
  return (press, options) => {
    cancel.current = followPress(press, options);
  };
}
