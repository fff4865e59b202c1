import { printFigures, printGoals, printLimits, ratio } from '../harness/report.js';
import type { Figures, Stage, Tab } from '../harness/stage.js';
import { ROW_HEIGHT } from './workload.js';

const PEERS = ['react-data-grid', 'ag-grid', 'glide'];
const CONTENDERS = ['rolltop', ...PEERS, 'plain-react', 'plain-dom'];
const SCROLLING = {
  mount: 'First rows (ms)',
  step: 'Step of 4 rows (ms)',
  wheelStep: '… by wheel',
  jump: 'Jump of 200 rows (ms)',
  wheelJump: '… by wheel',
  heap: 'Heap beyond the data (MB)',
};
const QUERIES = { price: 'Sort by number', name: 'Sort by text', filter: 'Filter' };
/** The peers take many seconds over these, and the figures vary little. */
const QUERY_RUNS = 3;

/** The top rows of `moves` scrolls down by `rows`, and as many back up. */
const thereAndBack = (rows: number, moves: number): number[] =>
  Array.from({ length: moves * 2 }, (_, move) => rows * (moves - Math.abs(move + 1 - moves)));

/** The mean cost of one scroll by script, with whatever work it puts off. */
async function timeScript(tab: Tab, tops: number[]): Promise<number> {
  await tab.call('bench.findScroller()');
  return (await tab.time(() => tab.call(`bench.visit([${tops}]).then(bench.rest)`))) / tops.length;
}

/** The same for one turn of a real wheel, with the pointer over the rows. */
async function timeWheel(tab: Tab, tops: number[]): Promise<number> {
  await tab.call(`void bench.follow([${tops}])`);
  const total = await tab.time(async () => {
    for (const [turn, top] of tops.entries()) {
      const deltaY = (top - (tops[turn - 1] ?? 0)) * ROW_HEIGHT;
      const wheel = { type: 'mouseWheel', x: 600, y: 350, deltaX: 0, deltaY } as const;
      await Promise.all([tab.signalled(), tab.cdp.send('Input.dispatchMouseEvent', wheel)]);
    }
    await tab.call('bench.rest()');
  });
  return total / tops.length;
}

export async function* scroll(tab: Tab, count: number): AsyncGenerator<Figures, void> {
  await tab.call(`bench.load(${count})`);
  const data = await tab.heap();
  yield {};
  const mount = await tab.time(() => tab.call('bench.mount()'));
  await tab.call('bench.rest()');
  yield { mount };
  const steps = thereAndBack(4, 20);
  const jumps = thereAndBack(200, 15);
  for (let burst = 0; burst < 2; burst++) {
    yield { step: await timeScript(tab, steps) };
    yield { jump: await timeScript(tab, jumps) };
  }
  for (let burst = 0; burst < 2; burst++) {
    yield { wheelStep: await timeWheel(tab, steps) };
    yield { wheelJump: await timeWheel(tab, jumps) };
  }
  yield { heap: (await tab.heap()) - data };
}

async function* query(tab: Tab): AsyncGenerator<Figures, void> {
  for (const name of Object.keys(QUERIES)) {
    await tab.call(`bench.expect('${name}')`);
    await tab.heap();
    const time = await tab.time(() => tab.call(`bench.apply('${name}')`));
    await tab.call('bench.rest()');
    const longest = Number(await tab.call('bench.longestTask()'));
    await tab.call('bench.mount()');
    yield { [name]: time, [`${name}Task`]: longest };
  }
}

async function* rerender(tab: Tab): AsyncGenerator<Figures, void> {
  await tab.call('bench.load(1_000_000)');
  for (const field of ['price', 'name']) {
    await tab.call(`bench.sortBy('${field}')`);
    await tab.heap();
    yield { [field]: Number(await tab.call(`bench.keepRendering('${field}')`)) };
  }
}

export async function runTableSuite(stage: Stage): Promise<void> {
  const million = await stage.compare('table', CONTENDERS, async function* (tab, run) {
    yield* scroll(tab, 1_000_000);
    if (run < QUERY_RUNS) yield* query(tab);
  });
  const queries = Object.entries(QUERIES).flatMap(([name, label]) => [
    [name, `${label} (ms)`],
    [`${name}Task`, '… longest task (ms; 0 is under 50)'],
  ]);
  printFigures('1,000,000 rows', { ...SCROLLING, ...Object.fromEntries(queries) }, million);
  const smaller = await stage.compare('table', CONTENDERS.slice(0, 2), (tab) => scroll(tab, 100_000));
  printFigures('100,000 rows', SCROLLING, smaller);
  const inline = await stage.compare('table', ['rolltop-inline'], rerender);
  const labels = { price: 'Sorted by number', name: 'Sorted by text' };
  printFigures('Longest task under 10 renders a second (ms; 0 is under 50)', labels, inline);
  const tasks = inline['rolltop-inline'];

  const against = (figure: string): number | undefined =>
    ratio(million.rolltop?.[figure], million['react-data-grid']?.[figure]);
  const unit = '× react-data-grid';
  printLimits([
    { work: 'First rows', value: against('mount'), atMost: 1, unit },
    { work: 'Step of 4 rows', value: against('step'), atMost: 0.6, unit },
    { work: '… by wheel', value: against('wheelStep'), atMost: 0.6, unit },
    { work: 'Jump of 200 rows', value: against('jump'), atMost: 0.4, unit },
    { work: '… by wheel', value: against('wheelJump'), atMost: 0.4, unit },
    { work: 'Sort by number', value: against('price'), atMost: 0.3, unit },
    { work: 'Heap beyond the data', value: million.rolltop?.heap, atMost: 3, unit: 'MB' },
    {
      work: 'Longest task with inline columns',
      value: tasks && Math.max(tasks.price!, tasks.name!),
      atMost: 50,
      unit: 'ms',
    },
  ]);

  const toFloor = (figure: string): number | undefined =>
    ratio(million.rolltop?.[figure], million['plain-dom']?.[figure]);
  const peerSorts = PEERS.flatMap((name) => million[name]?.price ?? []);
  const sort = peerSorts.length > 0 ? ratio(million.rolltop?.price, Math.min(...peerSorts)) : undefined;
  printGoals([
    { work: 'First rows', value: toFloor('mount'), atMost: 1.5, unit: '× plain-dom' },
    { work: 'Step of 4 rows', value: toFloor('step'), atMost: 1.25, unit: '× plain-dom' },
    { work: 'Jump of 200 rows', value: toFloor('jump'), atMost: 1.25, unit: '× plain-dom' },
    { work: 'Sort by number', value: sort, atMost: 0.15, unit: '× the fastest peer' },
  ]);
}
