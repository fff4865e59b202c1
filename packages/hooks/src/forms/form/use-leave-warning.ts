'use client';

import { useEffect } from 'react';
import { useStableCallback } from '../../base/state/use-stable-callback.js';

/** Has the browser ask before the page is closed or left while `unsaved` holds, such as `() => model.dirty`. */
export function useLeaveWarning(unsaved: boolean | (() => boolean)): void {
  const holds = useStableCallback(() => (typeof unsaved === 'function' ? unsaved() : unsaved));
  const listens = unsaved !== false;
  useEffect(() => {
    if (!listens) return;
    function warn(event: BeforeUnloadEvent): void {
      if (holds()) event.preventDefault();
    }
    window.addEventListener('beforeunload', warn);
    return () => window.removeEventListener('beforeunload', warn);
  }, [listens, holds]);
}
