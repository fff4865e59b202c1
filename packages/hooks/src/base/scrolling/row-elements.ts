/** The row index that an element carries, or `undefined` if it is not a row. */
export function rowIndexOf(element: Element): number | undefined {
  const index = element.getAttribute('data-index');
  return index === null ? undefined : Number(index);
}

export function rowElements(content: Element): Element[] {
  return [...content.children].filter((child) => child.hasAttribute('data-index'));
}

/** The sticky footer that follows `content`, if there is one. */
export function footerOf(content: Element): HTMLElement | null {
  let next = content.nextElementSibling;
  while (next && !next.hasAttribute('data-footer')) next = next.nextElementSibling;
  // The hooks give this attribute to HTML elements alone.
  return next as HTMLElement | null;
}

/** The focused element as seen from `element`'s own document or shadow root. */
export function activeElementNear(element: Element): Element | null {
  // The root of a connected element is one of these two, and any other has no such property.
  return (element.getRootNode() as Document | ShadowRoot).activeElement ?? null;
}

/**
 * Sorts the row elements of `content` by index, since assistive technology and Tab follow DOM order. When scrolling up,
 * React would move every row that stays. This moves only the few reused rows, and never the focused one.
 */
export function restoreReadingOrder(content: Element): void {
  const rows = rowElements(content).map((element, place) => ({ element, place, index: rowIndexOf(element)! }));
  let longest: typeof rows = [];
  for (let start = 0, end = 1; end <= rows.length; end++) {
    if (end < rows.length && rows[end]!.index > rows[end - 1]!.index) continue;
    if (end - start > longest.length) longest = rows.slice(start, end);
    start = end;
  }
  if (longest.length === rows.length) return;

  const active = activeElementNear(content);
  const focused = rows.find(({ element }) => element.contains(active));
  const staying = new Set(longest.filter((row) => !focused || row.place < focused.place === row.index < focused.index));
  let next: Element | null = null;
  for (const row of rows.sort((a, b) => b.index - a.index)) {
    if (row !== focused && !staying.has(row)) content.insertBefore(row.element, next);
    next = row.element;
  }
}
