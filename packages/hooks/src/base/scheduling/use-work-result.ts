'use client';

import { useRef, useState } from 'react';
import { useStableCallback } from '../state/use-stable-callback.js';

/**
 * State for the results of sliced work. A result delivered with `changes` false causes no render. With inline functions
 * as props, that render would start the work again, in an endless loop.
 */
export function useWorkResult<Result>(): [Result | undefined, (result: Result, changes: boolean) => void] {
  const [delivered, setDelivered] = useState<Result>();
  const lastDelivered = useRef(delivered);
  const deliver = useStableCallback((result: Result, changes: boolean) => {
    // `changes` compares with the rendered result, so it cannot be trusted while another result is waiting to render.
    if (!changes && lastDelivered.current === delivered) return;
    lastDelivered.current = result;
    setDelivered(result);
  });
  return [delivered, deliver];
}
