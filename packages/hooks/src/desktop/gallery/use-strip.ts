'use client';

import type { Key } from '@rolltop/core';
import { useState } from 'react';
import { useLayoutEffect } from '../../base/state/use-layout-effect.js';
import { optionsIn, scrollToOption } from './option-layout.js';

interface GalleryStrip {
  readonly atStart: boolean;
  readonly atEnd: boolean;
  readonly scrollByRow: (step: 1 | -1) => void;
}

/** Scrolls a gallery's strip a row at a time, and to the chosen item whenever that or the strip's size changes. */
export function useStrip(strip: HTMLElement | null, chosen: Key | null, count: number): GalleryStrip {
  const [atStart, setAtStart] = useState(true);
  const [atEnd, setAtEnd] = useState(false);
  useLayoutEffect(() => {
    if (!strip) return;
    const readEnds = (): void => {
      setAtStart(strip.scrollTop < 1);
      setAtEnd(strip.scrollTop + strip.clientHeight > strip.scrollHeight - 1);
    };
    const showChosen = (): void => {
      scrollToOption(strip, strip.querySelector('[aria-selected=true]'));
      readEnds();
    };
    const resizeObserver = new ResizeObserver(showChosen);
    resizeObserver.observe(strip);
    strip.addEventListener('scroll', readEnds);
    showChosen();
    return () => {
      resizeObserver.disconnect();
      strip.removeEventListener('scroll', readEnds);
    };
  }, [strip, chosen, count]);

  function scrollByRow(step: 1 | -1): void {
    if (!strip) return;
    const { top, bottom } = strip.getBoundingClientRect();
    const isBeyond = (option: Element): boolean => {
      const box = option.getBoundingClientRect();
      return step > 0 ? box.bottom > bottom + 1 : box.top < top - 1;
    };
    const beyond = optionsIn(strip).filter(isBeyond);
    scrollToOption(strip, beyond.at(step > 0 ? 0 : -1));
  }
  return { atStart, atEnd, scrollByRow };
}
