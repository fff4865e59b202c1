import { expect } from 'vitest';

/** Rows made on demand, each its own index. */
export const counted = (length) => ({ length, at: (index) => index });

export const rowAt = (index, root = document) => root.querySelector(`[data-index="${index}"]`);

/** The inside of a scrolled box, less its scrollbars and any sticky header. */
export function viewOf(box) {
  const { top, left } = box.getBoundingClientRect();
  const inside = { top: top + box.clientTop, left: left + box.clientLeft };
  return {
    top: rowAt(-1, box)?.getBoundingClientRect().bottom ?? inside.top,
    bottom: inside.top + box.clientHeight,
    left: inside.left,
    right: inside.left + box.clientWidth,
  };
}

/** How far the rows have scrolled, read from where one of them is drawn. */
export function scrolledBy(box, rowHeight) {
  const { top, bottom } = viewOf(box);
  const row = [...box.querySelectorAll('[data-index]:not([data-index="-1"])')].find((element) => {
    const rect = element.getBoundingClientRect();
    return rect.bottom > top && rect.top < bottom;
  });
  return Number(row.dataset.index) * rowHeight - (row.getBoundingClientRect().top - top);
}

export function expectWhollyShown(element, box) {
  const rect = element.getBoundingClientRect();
  const view = viewOf(box);
  expect(rect.top).toBeGreaterThanOrEqual(view.top - 1);
  expect(rect.bottom).toBeLessThanOrEqual(view.bottom + 1);
  expect(rect.left).toBeGreaterThanOrEqual(view.left - 1);
  expect(rect.right).toBeLessThanOrEqual(view.right + 1);
}
