'use client';

import { useEffect, useRef } from 'react';
import { followPress } from './gesture.js';

/** `followPress`, cancelled if the component goes away in mid-drag. */
export function useFollowPress(): (...args: Parameters<typeof followPress>) => void {
  const cancel = useRef<() => void>(undefined);
  useEffect(() => () => cancel.current?.(), []);
  return (press, options) => void (cancel.current = followPress(press, options));
}
