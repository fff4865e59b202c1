import { printFigures } from '../harness/report.js';
import type { Stage } from '../harness/stage.js';

const LABELS = {
  mount: 'First paint (ms)',
  open: 'Opening a node of 100,000 children (ms)',
  heap: 'Heap beyond the data, once open (MB)',
};

export async function runTreeSuite(stage: Stage): Promise<void> {
  const results = await stage.compare('tree', ['rolltop', 'react-arborist'], async function* (tab) {
    await tab.call('bench.load()');
    const data = await tab.heap();
    yield {};
    for (const step of ['mount', 'open']) {
      const time = await tab.time(() => tab.call(`bench.${step}()`));
      await tab.call('bench.rest()');
      yield { [step]: time };
    }
    yield { heap: (await tab.heap()) - data };
  });
  printFigures('1,000,000 nodes', LABELS, results);
}
