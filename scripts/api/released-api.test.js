// The fixtures are the API reports, classes and tokens of the released commit, 1c55577. `npm run api` does not touch them, and nor may you.
import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { filesIn, read, root } from '../docs-manual.js';
import { breakingChanges, declarationFile } from './compare-exports.js';
import { styleNames } from './style-names.js';

const FIXTURES = 'scripts/api/fixtures/1c55577';
const LAYERS = ['validation', 'core', 'hooks', 'components'];

/** A report as a declaration file. A report leaves `export` off its namespaces, and `type` off the class Signal. */
function declarationsIn(report) {
  const [, code] = /```ts\n([^]*)```/.exec(read(`${FIXTURES}/${report}.md`));
  const imports = code.replace(/'@rolltop\/([\w/]+)'/g, (_, entry) => `'./${entry.replace('/', '-')}.js'`);
  const exports = imports.replace(/^declare namespace/gm, 'export $&').replace('export { Signal }', 'export type { Signal }');
  return `${exports}\nexport {};\n`;
}

function changesBetween(released, current) {
  const texts = new Map([
    [declarationFile('released'), released],
    [declarationFile('current'), current],
  ]);
  const kit = { name: 'kit', released: declarationFile('released'), current: declarationFile('current') };
  return breakingChanges([kit], texts, ['lib.es5.d.ts']);
}

test('the reports of the release are as they were released', () => {
  const reports = filesIn(FIXTURES, '').sort().map(read);
  const hash = createHash('sha256').update(reports.join('').replaceAll('\r', '')).digest('hex');
  expect(hash).toBe('d838f790635b868dbadf8ebdcf02f999cfcf53483fbda014e17a33b78cd32063');
});

test('no released export, prop or option has gone or narrowed', { timeout: 120_000 }, () => {
  const texts = new Map(LAYERS.map((layer) => [declarationFile(layer), declarationsIn(layer)]));
  texts.set(declarationFile('core-internal'), declarationsIn('core') + declarationsIn('core-internal'));
  const modules = LAYERS.map((name) => ({
    name,
    released: declarationFile(name),
    current: join(root, `packages/${name}/src/index.ts`),
  }));
  expect(breakingChanges(modules, texts)).toEqual([]);
});

test('no released class or token has gone', () => {
  const released = JSON.parse(read(`${FIXTURES}/style-names.json`));
  const current = styleNames(root);
  expect(released.classesInMarkup).toContain('rolltop-table-root');
  expect(released.tokensSet).toContain('--rolltop-accent');
  for (const [kind, names] of Object.entries(released)) {
    expect(names.filter((name) => !current[kind].includes(name)), kind).toEqual([]);
  }
});

const RELEASED = `
  interface Options<Item> {
    items: readonly Item[];
    size?: 'small' | 'large';
    label?: string;
    format?(value: number): string;
    onChange?: (item: Item, details: { reason: 'key' | 'click' }) => void;
  }
  export function useDial<Item extends object>(options: Options<Item>): { value: number; set(to: number | null): void };
  export type Named<Fields> = { [Name in keyof Fields]: Fields[Name] extends string ? 'text' : 'other' };
  export namespace knobs { export const count: number; export const turn: () => void }
  declare const limit: number;
  export { limit };`;

test.each([
  ['export const turn: () => void', '', 'kit.knobs.turn is gone'],
  ['export type Named', 'type Named', 'kit.Named is gone'],
  ['label?: string;', '', 'kit.useDial(options).label is gone'],
  ["'small' | 'large'", "'small'", 'kit.useDial(options).size has lost "large"'],
  ['label?: string', "label?: 'a' | 'b'", 'kit.useDial(options).label has lost string'],
  ['label?:', 'label:', 'kit.useDial(options).label has lost undefined'],
  ['label?: string;', 'label?: string; id: string;', 'kit.useDial(options).id is new, and required'],
  ["reason: 'key' | 'click'", '', 'kit.useDial(options).onChange(details).reason is gone'],
  ['{ value: number;', '{ value?: number;', 'kit.useDial().value may now be undefined'],
  ['{ value: number;', '{ value: number | string;', 'kit.useDial().value may now be string'],
  ['export { limit }', 'export type { limit }', 'kit.limit is no longer a value'],
  ['to: number | null', 'to: number', 'kit.useDial().set(to) has lost null'],
  ['to: number | null', 'to: number | null, how: string', 'kit.useDial().set(how) is new, and required'],
  ['count: number', 'count: string', 'kit.knobs.count was number, and is string'],
  ['extends object', 'extends Date', 'kit.useDial(options).items was object, and is Date'],
  ["'text' :", 'never :', 'kit.Named was "text", and is never'],
])('changing %j to %j is a break', (before, after, problem) => {
  expect(changesBetween(RELEASED, RELEASED.replace(before, after))).toContain(problem);
});

test('additions, wider inputs and renamed internal types are no break', () => {
  const current = RELEASED.replaceAll('Options', 'DialOptions')
    .replace("'small' | 'large'", "'small' | 'medium' | 'large'")
    .replace('label?: string;', 'label?: string | number; id?: string;')
    .replace("'key' | 'click'", "'key' | 'click' | 'wheel'; shift: boolean")
    .replace('to: number | null', 'to: number | null, how?: string')
    .concat('export const more: number;');
  expect(changesBetween(RELEASED, current)).toEqual([]);
});
