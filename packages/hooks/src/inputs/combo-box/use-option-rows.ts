'use client';

import type { Key } from '@rolltop/core';
import type { RowView } from '@rolltop/core/internal/base';
import { useRef } from 'react';
import { useRowSizes } from '../../base/scrolling/use-row-sizes.js';
import { useVirtualRows, type VirtualListResult } from '../../base/scrolling/use-virtual-rows.js';
import { useLayoutEffect } from '../../base/state/use-layout-effect.js';

interface OptionRowsOptions {
  readonly rowHeight: number | undefined;
  readonly visibleRows: number;
  readonly activeIndex: number;
  /** The popup's element, while it is mounted. */
  readonly popup: HTMLElement | null;
  /** The text that was searched for. A change scrolls the list back to its active row, or to the top. */
  readonly search: string | null;
}

/** Virtualises the list's rows. The active row is always mounted and kept in view. */
export function useOptionRows<Item, ItemKey extends Key>(
  view: RowView<Item, ItemKey>,
  { rowHeight, visibleRows, activeIndex, popup, search }: OptionRowsOptions,
): Pick<VirtualListResult<Item, ItemKey>, 'rows' | 'viewportProps' | 'contentProps'> {
  if (!(visibleRows >= 1 && visibleRows < Infinity)) {
    throw new RangeError(`Rolltop: visibleRows is ${visibleRows}. Give a number of rows, at least 1.`);
  }
  const [virtual] = useVirtualRows(view, { rowHeight, keepRows: [activeIndex] }, {});
  const { rows, viewportProps, contentProps, scrollTo } = virtual;
  const maxHeight = useRowSizes(view, rowHeight, undefined).sizes.sizeOf(0) * visibleRows;

  const shownIn = useRef(popup);
  useLayoutEffect(() => {
    const opens = shownIn.current !== popup;
    shownIn.current = popup;
    if (popup) scrollTo(Math.max(activeIndex, 0), { align: opens ? 'center' : 'nearest' });
  }, [popup, activeIndex, search, scrollTo]);

  const style = { ...viewportProps.style, maxHeight };
  return { rows, contentProps, viewportProps: { ...viewportProps, style } };
}
