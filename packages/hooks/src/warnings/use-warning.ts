'use client';

import { useEffect, useRef } from 'react';

export const isDevelopment = (): boolean => process.env.NODE_ENV !== 'production';

/** In development, logs the programmer's mistake that `find` describes, once. It looks again when `find` changes. */
export function useWarning(find: () => string | undefined): void {
  const logged = useRef<string>(undefined);
  useEffect(() => {
    const message = isDevelopment() ? find() : undefined;
    if (message === undefined || message === logged.current) return;
    logged.current = message;
    console.warn(`Rolltop: ${message}`);
  }, [find]);
}
