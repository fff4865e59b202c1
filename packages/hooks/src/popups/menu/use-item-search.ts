'use client';

import type { KeyboardEvent } from 'react';
import { useTypeAhead } from '../../base/keyboard/use-type-ahead.js';

/** Type-ahead over a menu's item elements. The returned function gives the item that a key moves to, if any. */
export function useItemSearch(): (event: KeyboardEvent, items: readonly HTMLElement[]) => HTMLElement | undefined {
  const typeAhead = useTypeAhead();

  return (event, items) => {
    const current = items.findIndex((item) => item === event.target);
    return items[typeAhead(event, current, items.length, (index) => items[index]!.textContent.trimStart()) ?? -1];
  };
}
