import { printFigures, printLimits, ratio } from '../harness/report.js';
import type { Stage } from '../harness/stage.js';

/** How many of each batch of 50 are on screen. */
const MIXES = { scattered: 0, watched: 10 };
const LABELS = { scattered: 'Anywhere in the table (ms a second)', watched: 'A fifth of them on screen (ms a second)' };

export async function runUpdatesSuite(stage: Stage): Promise<void> {
  const results = await stage.compare('updates', ['rolltop', 'ag-grid'], async function* (tab) {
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
  const limitOf = (mix: string, work: string) => ({
    work,
    value: ratio(results.rolltop?.[mix], results['ag-grid']?.[mix]),
    atMost: 1,
    unit: '× ag-grid',
  });
  printLimits([limitOf('scattered', 'Updates anywhere'), limitOf('watched', 'A fifth on screen')]);
}
