'use client';

import { useEffect, useState } from 'react';
import { announce } from '../../base/messages/announce.js';
import type { Viewport } from '../../base/scrolling/viewport.js';

const SHOWN_MS = 8000;

/** A temporary message, such as why an action was rejected. It is announced, so its element can be `aria-hidden`. */
export function useNotice(viewport: Viewport): [string | undefined, (text: string) => void] {
  const [notice, setNotice] = useState<{ text: string }>();
  useEffect(() => {
    if (!notice) return;
    if (viewport.element) announce(viewport.element, notice.text);
    const timer = setTimeout(() => setNotice(undefined), SHOWN_MS);
    return () => clearTimeout(timer);
  }, [notice, viewport]);
  return [notice?.text, (text) => setNotice({ text })];
}
