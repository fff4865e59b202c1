'use client';

import { useEffect } from 'react';
import { useStableCallback } from '../../base/state/use-stable-callback.js';

/** Makes the browser ask before the page is closed or left while `unsaved`, such as `() => model.dirty`, is true. */
export function useLeaveWarning(unsaved: boolean | (() => boolean)): void {
  const hasUnsaved = useStableCallback(() => (typeof unsaved === 'function' ? unsaved() : unsaved));
  const isEnabled = unsaved !== false;
  useEffect(() => {
    if (!isEnabled) return;
    function warn(event: BeforeUnloadEvent): void {
      if (hasUnsaved()) event.preventDefault();
    }
    window.addEventListener('beforeunload', warn);
    return () => window.removeEventListener('beforeunload', warn);
  }, [isEnabled, hasUnsaved]);
}
