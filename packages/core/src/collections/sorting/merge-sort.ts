import { CHUNK_SIZE, type Work } from '../../base/scheduling/work.js';

/**
 * Sorts `rows` in place. The sort is stable and yields as it goes. Nearly sorted rows cost about one comparison each.
 */
export function* mergeSort(rows: Uint32Array, compare: (a: number, b: number) => number): Work<void> {
  const { length } = rows;
  const left = new Uint32Array(length);
  let steps = 0;

  /** Finds the first index in the range whose row sorts after `row`. The last row of the range must do so. */
  function firstAfter(row: number, from: number, to: number): number {
    let low = from;
    let high = to - 1;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (compare(rows[middle]!, row) > 0) high = middle;
      else low = middle + 1;
    }
    return low;
  }

  for (let width = 1; width < length; width *= 2) {
    for (let middle = width; middle < length; middle += width * 2) {
      if (++steps % CHUNK_SIZE === 0) yield;
      if (!(compare(rows[middle - 1]!, rows[middle]!) > 0)) continue;
      const end = Math.min(middle + width, length);
      let place = firstAfter(rows[middle]!, middle - width, middle);
      let nextLeft = place;
      let nextRight = middle;
      for (let at = place; at < middle; at++) left[at] = rows[at]!;
      rows[place++] = rows[nextRight++]!;
      while (nextLeft < middle) {
        if (++steps % CHUNK_SIZE === 0) yield;
        const takeRight = nextRight < end && compare(left[nextLeft]!, rows[nextRight]!) > 0;
        rows[place++] = takeRight ? rows[nextRight++]! : left[nextLeft++]!;
      }
    }
  }
}
