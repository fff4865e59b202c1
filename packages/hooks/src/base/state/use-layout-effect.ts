'use client';

import { useEffect, useLayoutEffect as useBrowserLayoutEffect } from 'react';

/** React's `useLayoutEffect`, without the warning that React 18 gives on a server. */
export const useLayoutEffect = typeof document === 'undefined' ? useEffect : useBrowserLayoutEffect;
