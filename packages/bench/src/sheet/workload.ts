import { createRows, FIELDS } from '../table/workload.js';

/** The table's rows as a file, with a date, an amount and a quoted name among the fields. */
export function createCsv(count: number): Uint8Array {
  const lines = createRows(count).map((row) => {
    const day = new Date(Date.UTC(2020, 0, 1 + (row.id % 2000))).toISOString().slice(0, 10);
    return FIELDS.map((field, at) => (at === 1 ? `"${row.name}, Ltd"` : at === 3 ? day : row[field])).join();
  });
  return new TextEncoder().encode([FIELDS.join(), ...lines, ''].join('\r\n'));
}

/** Runs `work` from a task of the page's own, and gives the longest task until it ends, or 0 if all are under 50 ms. */
export async function longestTaskIn(work: () => unknown): Promise<number> {
  const durations = [0];
  const observer = new PerformanceObserver((list) =>
    durations.push(...list.getEntries().map(({ duration }) => duration)),
  );
  observer.observe({ type: 'longtask' });
  await new Promise((resolve) => setTimeout(resolve));
  await work();
  await new Promise((resolve) => setTimeout(resolve, 50));
  observer.disconnect();
  return Math.max(...durations);
}
