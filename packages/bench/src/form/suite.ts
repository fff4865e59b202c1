import { printFigures, printLimits, ratio } from '../harness/report.js';
import type { Figures, Stage, Tab } from '../harness/stage.js';

const CONTENDERS = [
  'rolltop',
  'rolltop-styled',
  'hook-form-register',
  'hook-form-controller',
  'tanstack-form',
  'bare-inputs',
];
const WORD = 'rolltop';
const ROUNDS = 6;
const BACKSPACE = { key: 'Backspace', windowsVirtualKeyCode: 8 };

/** Types a word and rubs it out again, so that the field turns valid and invalid. */
async function typeWord(tab: Tab): Promise<void> {
  for (let stroke = 1; stroke <= WORD.length * 2; stroke++) {
    const length = stroke <= WORD.length ? stroke : WORD.length * 2 - stroke;
    const key = stroke <= WORD.length ? { key: WORD[stroke - 1], text: WORD[stroke - 1] } : BACKSPACE;
    await tab.cdp.send('Input.dispatchKeyEvent', { type: 'keyDown', ...key });
    await tab.call(`bench.showing('${WORD.slice(0, length)}', ${length < 3})`);
  }
}

/** The whole time of `work` and the script's share of it, for one of `count` repeats. */
async function timeBoth(tab: Tab, name: string, count: number, work: () => Promise<unknown>): Promise<Figures> {
  const before = await tab.scriptTime();
  const total = await tab.time(work);
  return { [name]: total / count, [`${name}Script`]: ((await tab.scriptTime()) - before) / count };
}

async function* measure(tab: Tab): AsyncGenerator<Figures, void> {
  await tab.heap();
  await tab.call('bench.rest()');
  const mount = await timeBoth(tab, 'mount', 1, () => tab.call('bench.mount()'));
  await tab.call('bench.rest().then(bench.focus).then(bench.rest).then(bench.takeRendered)');
  yield mount;
  for (let round = 0; round < ROUNDS; round++) yield timeBoth(tab, 'keystroke', WORD.length * 2, () => typeWord(tab));
  yield { renders: Number(await tab.call('bench.takeRendered()')) };
}

async function* measureLines(tab: Tab): AsyncGenerator<Figures, void> {
  await tab.heap();
  const model = await tab.time(() => tab.call('bench.createModel()'));
  await tab.heap();
  // With a rest, so that the drawing that follows the first measuring of the rows is counted.
  const mount = await tab.time(() => tab.call('bench.mount().then(bench.rest)'));
  yield { model, mount, heap: await tab.heap() };
}

export async function runFormSuite(stage: Stage): Promise<void> {
  const results = await stage.compare('form', CONTENDERS, measure);
  printFigures(
    '1,000 fields',
    {
      mount: 'Mount (ms)',
      mountScript: '… in script',
      keystroke: 'Keystroke (ms)',
      keystrokeScript: '… in script',
      renders: 'Fields rendered by typing',
    },
    results,
  );

  const lines = await stage.compare('form', ['lines-50', 'lines-5000'], measureLines);
  printFigures('Repeated lines', { model: 'View model (ms)', mount: 'Mount (ms)', heap: 'Heap (MB)' }, lines);

  const against = (own: string, peer: string, figure: string) => ({
    value: ratio(results[own]?.[figure], results[peer]?.[figure]),
    unit: `× ${peer}`,
  });
  printLimits([
    { work: 'Mount', ...against('rolltop', 'hook-form-controller', 'mount'), atMost: 0.75 },
    { work: 'Keystroke', ...against('rolltop', 'hook-form-controller', 'keystroke'), atMost: 1 },
    { work: 'Mount the styled Form', ...against('rolltop-styled', 'rolltop', 'mount'), atMost: 1.6 },
    {
      work: 'Mount 5,000 lines',
      value: ratio(lines['lines-5000']?.mount, lines['lines-50']?.mount),
      atMost: 2,
      unit: '× 50 lines',
    },
  ]);
}
