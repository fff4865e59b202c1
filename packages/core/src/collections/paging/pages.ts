import { clamp } from '../../base/numbers/clamp.js';

/** The pages to offer as indicators: at most `size` of them, around `page` except near either end. */
export function pageWindow(page: number, pageCount: number, size: number): number[] {
  const length = Math.min(size, pageCount);
  const first = clamp(page - Math.floor(length / 2), 0, pageCount - length);
  return Array.from({ length }, (_, offset) => first + offset);
}

/** The page that holds the first item of `page` once pages change size. */
export function pageAfterResize(page: number, oldSize: number, newSize: number): number {
  return Math.floor((page * oldSize) / newSize);
}

/**
 * Finds the page count, given a page that is `missing`. The previous page is tried first, as it is usually the last.
 */
export function countPagesBefore(missing: number, exists: (page: number) => boolean): number {
  let least = 0;
  let most = missing;
  for (let page = missing - 1; least < most; page = Math.floor((least + most) / 2)) {
    if (exists(page)) least = page + 1;
    else most = page;
  }
  return least;
}

/** Throws unless the option is left out, or is a whole number of at least `least`. */
export function checkCount(option: string, value: number | undefined, least: number): void {
  if (value === undefined || (Number.isInteger(value) && value >= least)) return;
  throw new RangeError(`Rolltop: ${option} is ${value}. Give a whole number of ${least} or more, or leave it out.`);
}
