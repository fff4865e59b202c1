import type { Field } from '@rolltop/core';
import { AxisSizes } from '@rolltop/core/internal/base';
import { scaleOf } from '../../base/drag/scale.js';
import { parentOf } from '../../base/focus/focusable.js';

/** How far beyond the window rows are drawn, in pixels. */
const OVERSCAN = 200;
/** Heights that differ by fewer pixels than this count as equal: the difference is the browser's rounding. */
const TOLERANCE = 0.1;

/** From the top of each row to the top of the next, in pixels. */
export interface RowHeights {
  /** The estimated height of a row that has never been drawn. */
  readonly estimate: number;
  /** The measured heights that differ from the estimate, by row key. */
  readonly byKey: ReadonlyMap<string, number>;
  /** The width of the list when the heights were measured. */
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

export function sizesOf(rows: readonly Field[], { estimate, byKey }: RowHeights): AxisSizes {
  const sizes = new AxisSizes(estimate);
  rows.forEach(({ key }, index) => sizes.set(index, byKey.get(key) ?? estimate));
  return sizes;
}

/** Measures the drawn rows and returns the updated heights, or `known` itself if nothing has changed. */
export function measureRows(list: HTMLElement, rows: readonly DrawnRow[], known: RowHeights): RowHeights {
  const scale = scaleOf(list).y;
  const gap = parseFloat(getComputedStyle(list).rowGap) || 0;
  const heights = rows.map(({ element }) => element.getBoundingClientRect().height / scale + gap);
  const width = list.offsetWidth;
  const isNewWidth = width !== known.width;
  const median = heights.toSorted((a, b) => a - b)[heights.length >> 1] ?? 0;
  const estimate = isNewWidth ? Math.max(median, 1) : known.estimate;
  const byKey = new Map(isNewWidth ? [] : known.byKey);
  let changed = isNewWidth;
  rows.forEach(({ key }, at) => {
    if (Math.abs(heights[at]! - (byKey.get(key) ?? estimate)) < TOLERANCE) return;
    byKey.set(key, heights[at]!);
    changed = true;
  });
  return changed ? { estimate, byKey, width } : known;
}

/**
 * The rows inside the browser's window, which includes all that a scrolling ancestor can show. For a list outside the
 * window, the rows at its nearer end.
 */
export function rowsInView(list: HTMLElement, firstRow: HTMLElement, sizes: AxisSizes, count: number): RowRange {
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
  // The body's overflow applies to the viewport, unless the root element sets its own.
  const isPage = (ancestor: Element): boolean =>
    ancestor === documentElement || (ancestor === body && getComputedStyle(documentElement).overflowY === 'visible');
  return ancestorsOf(element).find((ancestor) => !isPage(ancestor) && scrolls(ancestor)) ?? scrollingElement;
}

/**
 * Records the position of the row that the user is reading, and returns a function that scrolls the row back there. The
 * row shifts when rows above it turn out taller than estimated, and Safari has no scroll anchoring to compensate.
 */
export function captureScrollAnchor(list: HTMLElement, rows: readonly DrawnRow[]): () => void {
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
