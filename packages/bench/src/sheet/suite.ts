import { printFigures, printLimits, ratio } from '../harness/report.js';
import type { Figures, Stage, Tab } from '../harness/stage.js';
import { scroll } from '../table/suite.js';

const SCROLLS = { step: 'Step of 4 rows', wheelStep: '… by wheel', jump: 'Jump of 200 rows', wheelJump: '… by wheel' };

async function* importing(tab: Tab): AsyncGenerator<Figures, void> {
  // The first round only warms the code up, so that the small file is not charged for that.
  for (const [name, rows] of [
    ['warm', 10_000],
    ['small', 10_000],
    ['large', 100_000],
  ] as const) {
    await tab.call(`bench.load(${rows})`);
    const before = await tab.heap();
    let longest = 0;
    const time = await tab.time(async () => (longest = Number(await tab.call('bench.open()'))));
    yield { [name]: time, [`${name}Task`]: longest, [`${name}Heap`]: (await tab.heap()) - before };
  }
}

async function* pasting(tab: Tab): AsyncGenerator<Figures, void> {
  const rounds = [
    ['warm', 10_000, true],
    ['small', 100_000, true],
    ['large', 1_000_000, true],
    ['plain', 100_000, false],
  ] as const;
  for (const [name, cells, withHtml] of rounds) {
    await tab.call(`bench.load(${cells}, ${withHtml})`);
    const before = await tab.heap();
    const time = await tab.time(() => tab.call('bench.paste()'));
    const heap = (await tab.heap()) - before;
    yield { [name]: time, [`${name}Heap`]: heap, [`${name}Undo`]: await tab.time(() => tab.call('bench.undo()')) };
  }
}

const INSERTS = 200;

async function* arranging(tab: Tab): AsyncGenerator<Figures, void> {
  await tab.call('bench.load()');
  const longestTask = async (call: string): Promise<number> => Number(await tab.call(`bench.${call}`));
  yield { open: await longestTask('open(1)'), filter: await longestTask('filter()') };
  await tab.call('bench.close()');
  yield { openDistinct: await longestTask('open(0)'), sort: await longestTask('sort()') };
  const before = await tab.heap();
  const time = await tab.time(() => tab.call(`bench.insert(${INSERTS})`));
  yield { insert: time / INSERTS, insertHeap: (await tab.heap()) - before };
}

export async function runSheetSuite(stage: Stage): Promise<void> {
  const scrolled = await stage.compare('sheet', ['spreadsheet', 'table'], (tab) => scroll(tab, 100_000));
  printFigures('Scrolling 100,000 × 20 (ms)', SCROLLS, scrolled);
  const imported = await stage.compare('sheet', ['import-csv', 'papa-parse'], importing);
  const imports = {
    large: '100,000 × 20 (ms)',
    largeTask: '… longest task (ms; 0 is under 50)',
    largeHeap: '… heap (MB)',
    small: '10,000 × 20 (ms)',
  };
  printFigures('Import', imports, imported);
  const pasted = await stage.compare('sheet', ['paste'], pasting);
  const pastes = {
    small: '100,000 cells as HTML (ms)',
    plain: '… as plain text',
    smallUndo: '… undo',
    smallHeap: '… heap (MB)',
    large: '1,000,000 cells as HTML (ms)',
  };
  printFigures('Paste', pastes, pasted);
  const arranged = await stage.compare('sheet', ['arrange'], arranging);
  const arrangements = {
    sort: 'Sort, longest task (ms; 0 is under 50)',
    filter: 'Filter, longest task',
    open: 'Opening a filter of 50 values, longest task',
    openDistinct: '… of 1,000,000 values',
    insert: 'Inserting a row while sorted and filtered (ms)',
    insertHeap: `… heap after ${INSERTS} (MB)`,
  };
  printFigures('1,000,000 rows', arrangements, arranged);

  const csv = imported['import-csv'];
  const growth = (work: string, figures: Figures | undefined, suffix: string) => ({
    work,
    value: ratio(figures?.[`large${suffix}`], figures?.[`small${suffix}`]),
    atMost: 12,
    unit: '× a tenth of the input',
  });
  printLimits([
    ...Object.entries(SCROLLS).map(([figure, work]) => ({
      work,
      value: ratio(scrolled.spreadsheet?.[figure], scrolled.table?.[figure]),
      atMost: 1.5,
      unit: '× Table',
    })),
    {
      work: 'Import with types',
      value: ratio(csv?.large, imported['papa-parse']?.large),
      atMost: 3,
      unit: '× Papa Parse',
    },
    { work: '… longest task', value: csv?.largeTask, atMost: 100, unit: 'ms' },
    growth('Import, time', csv, ''),
    growth('Import, heap', csv, 'Heap'),
    growth('Paste, time', pasted.paste, ''),
    growth('Paste, heap', pasted.paste, 'Heap'),
    growth('Undo, time', pasted.paste, 'Undo'),
  ]);
}
