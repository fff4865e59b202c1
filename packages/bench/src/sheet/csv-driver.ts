import { expose } from '../harness/page.js';
import { createCsv, longestTaskIn } from './workload.js';

/** `open` gives what it has read, which is kept so that it counts in the heap, and how many rows that has. */
export function enterCsv(open: (bytes: Uint8Array) => Promise<[result: unknown, rows: number]>): void {
  let bytes = createCsv(0);
  let count = 0;
  const kept: unknown[] = [];
  expose({
    load(rows: number) {
      [bytes, count, kept.length] = [createCsv(rows), rows, 0];
    },
    open: () =>
      longestTaskIn(async () => {
        const [result, rows] = await open(bytes);
        if (rows !== count) throw new Error(`Read ${rows} rows of ${count}.`);
        kept.push(result);
      }),
  });
}
