import type { Field } from '@rolltop/core';
import { Sizes } from '@rolltop/core/internal/base';
import { scaleOf } from '../../base/drag/scale.js';
import { parentOf } from '../../base/focus/focusable.js';

/** How far beyond the window rows are drawn, in pixels. */
const OVERSCAN = 200;
/** Heights that differ by less are the same, but for the browser's rounding. */
const TOLERANCE = 0.1;

/** From the top of each row to the top of the next, in pixels. */
export interface RowHeights {
  /** What a row that has never been drawn is taken to need. */
  readonly usual: number;
  /** By the row's key. */
  readonly others: ReadonlyMap<string, number>;
  /** The width of the list that they were measured at. */
  readonly width: number | undefined;
}

export interface DrawnRow {
  readonly index: number;
  readonly key: string;
  readonly element: HTMLElement;
}

export interface RowRange {
  readonly first: number;
  readonly last: number;
}

export function ancestorsOf(element: Element): Element[] {
  const parent = parentOf(element);
  return parent ? [parent, ...ancestorsOf(parent)] : [];
}

export function sizesOf(rows: readonly Field[], { usual, others }: RowHeights): Sizes {
  const sizes = new Sizes(usual);
  rows.forEach(({ key }, index) => sizes.set(index, others.get(key) ?? usual));
  return sizes;
}

/** The heights with those of the drawn rows brought up to date. It returns `known` itself if none has changed. */
export function measureRows(list: HTMLElement, rows: readonly DrawnRow[], known: RowHeights): RowHeights {
  const scale = scaleOf(list).y;
  const gap = parseFloat(getComputedStyle(list).rowGap) || 0;
  const heights = rows.map(({ element }) => element.getBoundingClientRect().height / scale + gap);
  const width = list.offsetWidth;
  const isNewWidth = width !== known.width;
  const median = heights.toSorted((a, b) => a - b)[heights.length >> 1] ?? 0;
  const usual = isNewWidth ? Math.max(median, 1) : known.usual;
  const others = new Map(isNewWidth ? [] : known.others);
  let changed = isNewWidth;
  rows.forEach(({ key }, at) => {
    if (Math.abs(heights[at]! - (others.get(key) ?? usual)) < TOLERANCE) return;
    others.set(key, heights[at]!);
    changed = true;
  });
  return changed ? { usual, others, width } : known;
}

/**
 * The rows that fill the browser's window, which covers whatever an ancestor lets show. For a list that is outside the
 * window they are those at its nearer end.
 */
export function rowsInView(list: HTMLElement, firstRow: HTMLElement, sizes: Sizes, count: number): RowRange {
  const scale = scaleOf(list).y;
  const height = (list.ownerDocument.defaultView?.innerHeight ?? 0) / scale;
  const scrolled = -firstRow.getBoundingClientRect().top / scale;
  const top = Math.max(Math.min(scrolled, sizes.startOf(count) - height), 0);
  return { first: sizes.indexAt(top - OVERSCAN), last: sizes.indexAt(top + height + OVERSCAN) };
}

function scrollerOf(element: Element): Element | null {
  const { body, documentElement, scrollingElement } = element.ownerDocument;
  const scrolls = (ancestor: Element): boolean =>
    ancestor.scrollHeight > ancestor.clientHeight && /auto|scroll/.test(getComputedStyle(ancestor).overflowY);
  // The overflow of the body is the page's, unless the root has one of its own.
  const isPage = (ancestor: Element): boolean =>
    ancestor === documentElement || (ancestor === body && getComputedStyle(documentElement).overflowY === 'visible');
  return ancestorsOf(element).find((ancestor) => !isPage(ancestor) && scrolls(ancestor)) ?? scrollingElement;
}

/**
 * Notes where the row that the user is reading stands, and returns the function that scrolls it back there. Rows above
 * it move it when they turn out higher than was thought, and Safari has no scroll anchoring to make up for that.
 */
export function holdPosition(list: HTMLElement, rows: readonly DrawnRow[]): () => void {
  const windowHeight = list.ownerDocument.defaultView?.innerHeight ?? 0;
  const inView = rows.filter(({ element }) => {
    const { top, bottom } = element.getBoundingClientRect();
    return bottom > 0 && top < windowHeight;
  });
  const anchor = (inView.find(({ element }) => element.matches(':focus-within')) ?? inView[0])?.element;
  const top = anchor?.getBoundingClientRect().top ?? 0;
  return () => {
    const shift = anchor?.isConnected ? anchor.getBoundingClientRect().top - top : 0;
    if (Math.abs(shift) >= 1) scrollerOf(list)?.scrollBy({ top: shift / scaleOf(list).y, behavior: 'instant' });
  };
}
