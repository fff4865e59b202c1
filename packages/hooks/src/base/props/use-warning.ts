'use client';

import { useEffect, useRef } from 'react';

// Bundlers replace it. Declared here, so that a copy of this file compiles without Node's types.
declare const process: { env: { NODE_ENV?: string } };

function useLoggedWarning(find: () => string | undefined): void {
  const logged = useRef<string>(undefined);
  useEffect(() => {
    const message = find();
    if (message === undefined || message === logged.current) return;
    logged.current = message;
    console.warn(`Rolltop: ${message}`);
  }, [find]);
}

/** In development, logs the programmer's mistake that `find` describes, once. It looks again when `find` changes. */
export const useWarning: typeof useLoggedWarning =
  process.env.NODE_ENV === 'production' ? () => undefined : useLoggedWarning;
