'use client';

import { useRef, useState } from 'react';
import { useStableCallback } from '../state/use-stable-callback.js';

/**
 * State for the results of work in slices. One that `changes` nothing causes no render: with inline functions, that
 * render would ask for the work again, without end.
 */
export function useDelivery<Result>(): [Result | undefined, (result: Result, changes: boolean) => void] {
  const [delivered, setDelivered] = useState<Result>();
  const sent = useRef(delivered);
  const deliver = useStableCallback((result: Result, changes: boolean) => {
    // `changes` is judged by what is drawn, which a result that has yet to be drawn is about to replace.
    if (!changes && sent.current === delivered) return;
    sent.current = result;
    setDelivered(result);
  });
  return [delivered, deliver];
}
