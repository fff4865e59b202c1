'use client';

import { useEffect, useRef } from 'react';

// Bundlers replace `process.env.NODE_ENV`. The declaration lets a copy of this file compile without Node's types.
declare const process: { env: { NODE_ENV?: string } };

function useLoggedWarning(getWarning: () => string | undefined): void {
  const logged = useRef<string>(undefined);
  useEffect(() => {
    const message = getWarning();
    if (message === undefined || message === logged.current) return;
    logged.current = message;
    console.warn(`Rolltop: ${message}`);
  }, [getWarning]);
}

/** In development, logs the warning that `getWarning` returns, once. It checks again when `getWarning` changes. */
export const useWarning: typeof useLoggedWarning =
  process.env.NODE_ENV === 'production' ? () => undefined : useLoggedWarning;
