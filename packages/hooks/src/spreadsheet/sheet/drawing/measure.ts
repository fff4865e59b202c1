import type { AxisName } from '@rolltop/core/internal/spreadsheet';

const LINE_HEIGHT = 18;

export const linesIn = (text: string): string[] => text.split(/\r\n?|\n/);

/** Returns the row height that an unwrapped text needs, given that a single line needs `plainHeight`. */
export function heightOfText(text: string, plainHeight: number): number {
  return plainHeight + (linesIn(text).length - 1) * LINE_HEIGHT;
}

/**
 * Measures the height or width that mounted cells and headers need, in zoomed pixels, by view index. It measures the
 * DOM, so it covers custom content too.
 */
export function measureMounted(grid: HTMLElement, name: AxisName): [viewIndex: number, size: number][] {
  const side = name === 'row' ? 'height' : 'width';
  const spanAttribute = name === 'row' ? 'aria-rowspan' : 'aria-colspan';
  const elements = [
    ...grid.querySelectorAll<HTMLElement>(name === 'row' ? '[data-column][role=gridcell]' : '[data-column]'),
  ];
  const single = elements.filter((element) => Number(element.getAttribute(spanAttribute)) <= 1);
  const before = single.map(({ style }) => style[side]);
  for (const { style } of single) style[side] = 'max-content';
  const sizes = single.map((element): [number, number] => [
    Number(name === 'row' ? element.closest<HTMLElement>('[role=row]')!.dataset.index : element.dataset.column),
    name === 'row' ? element.offsetHeight : element.offsetWidth + 1,
  ]);
  for (const [at, { style }] of single.entries()) style[side] = before[at]!;
  return sizes;
}
