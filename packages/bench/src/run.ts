// Runs the benchmarks and prints their tables as Markdown: npm run bench -- [table] [updates] [tree] [sheet] [form] [size] [--runs 5] [--only a,b]
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { runFormSuite } from './form/suite.js';
import { openStage } from './harness/stage.js';
import { runSheetSuite } from './sheet/suite.js';
import { runSizeSuite } from './size/suite.js';
import { runTableSuite } from './table/suite.js';
import { runTreeSuite } from './tree/suite.js';
import { runUpdatesSuite } from './updates/suite.js';

const SUITES = {
  table: runTableSuite,
  updates: runUpdatesSuite,
  tree: runTreeSuite,
  sheet: runSheetSuite,
  form: runFormSuite,
  size: runSizeSuite,
};

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { runs: { type: 'string', default: '5' }, only: { type: 'string' } },
});
const runs = Number(values.runs);
const unknown = positionals.find((name) => !(name in SUITES));
if (unknown) throw new Error(`There is no suite "${unknown}". Choose from ${Object.keys(SUITES).join(', ')}.`);
if (!Number.isInteger(runs) || runs < 1) throw new Error('--runs takes a whole number, at least 1.');

const stage = await openStage(runs, values.only?.split(','));
try {
  console.log(`Chromium ${stage.version}, ${cpus().length} cores of ${cpus()[0]?.model}, medians of ${runs} runs\n`);
  for (const [name, run] of Object.entries(SUITES)) {
    if (positionals.length === 0 || positionals.includes(name)) await run(stage);
  }
} finally {
  await stage.close();
}
