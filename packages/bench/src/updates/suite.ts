import { printFigures, printLimits, ratio } from '../harness/report.js';
import type { Stage } from '../harness/stage.js';

/** How many of each batch of 50 are on screen. */
const MIXES = { scattered: 0, watched: 10 };
const LABELS = { scattered: 'Anywhere in the table (ms a second)', watched: 'A fifth of them on screen (ms a second)' };

/** Each grid's own way to change a few cells, and then a new array for each batch. */
const PAIRS = [
  ['rolltop-signals', 'ag-grid-transactions'],
  ['rolltop-items', 'ag-grid-items'],
] as const;

export async function runUpdatesSuite(stage: Stage): Promise<void> {
  const results = await stage.compare('updates', PAIRS.flat(), async function* (tab) {
    await tab.call('bench.mount().then(bench.rest)');
    await tab.heap();
    yield {};
    for (const [mix, shown] of Object.entries(MIXES)) {
      let seconds = 0;
      const time = await tab.time(async () => (seconds = Number(await tab.call(`bench.feed(${shown})`))));
      yield { [mix]: time / seconds };
    }
  });
  printFigures('1,000 updates a second in 100,000 rows', LABELS, results);
  printLimits(
    PAIRS.flatMap(([own, peer]) =>
      Object.keys(MIXES).map((mix) => ({
        work: `${own}, ${mix}`,
        value: ratio(results[own]?.[mix], results[peer]?.[mix]),
        atMost: 1,
        unit: `× ${peer}`,
      })),
    ),
  );
}
