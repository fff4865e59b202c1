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
const ROUNDS = 3;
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

async function* measure(tab: Tab): AsyncGenerator<Figures, void> {
  await tab.heap();
  yield { mount: await tab.time(() => tab.call('bench.mount().then(bench.rest)')) };
  await tab.call('bench.focus(), bench.rest().then(bench.takeRendered)');
  const typing = await tab.time(async () => {
    for (let round = 0; round < ROUNDS; round++) await typeWord(tab);
  });
  const strokes = ROUNDS * WORD.length * 2;
  yield { keystroke: typing / strokes, renders: Number(await tab.call('bench.takeRendered()')) };
}

export async function runFormSuite(stage: Stage): Promise<void> {
  const results = await stage.compare('form', CONTENDERS, measure);
  printFigures(
    '1,000 fields',
    { mount: 'Mount (ms)', keystroke: 'Keystroke (ms)', renders: 'Fields rendered by typing' },
    results,
  );
  printLimits(
    ['register', 'controller'].flatMap((setUp) => {
      const against = (figure: string): number | undefined =>
        ratio(results.rolltop?.[figure], results[`hook-form-${setUp}`]?.[figure]);
      const unit = `× hook-form-${setUp}`;
      return [
        { work: 'Mount', value: against('mount'), atMost: 0.5, unit },
        { work: 'Keystroke', value: against('keystroke'), atMost: 1, unit },
      ];
    }),
  );
}
