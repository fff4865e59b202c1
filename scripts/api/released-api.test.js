// The fixtures are the API reports of the released commit, 1c55577. `npm run api` does not touch them, and nor may you.
import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { bundle } from 'lightningcss';
import { expect, test } from 'vitest';
import { filesIn, read, root } from '../docs-manual.js';
import { breakingChanges, declarationFile } from './compare-exports.js';

const FIXTURES = 'scripts/api/fixtures/1c55577';
const LAYERS = ['validation', 'core', 'hooks', 'components'];

/** A report as a declaration file. A report leaves `export` off its namespaces. */
function declarationsIn(report) {
  const [, code] = /```ts\n([^]*)```/.exec(read(`${FIXTURES}/${report}.md`));
  const imports = code.replace(/'@rolltop\/([\w/]+)'/g, (_, entry) => `'./${entry.replace('/', '-')}.js'`);
  return `${imports.replace(/^declare namespace/gm, 'export $&')}\nexport {};\n`;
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
  const reports = [...LAYERS, 'core-internal', 'styles'].map((name) => read(`${FIXTURES}/${name}.md`));
  const hash = createHash('sha256').update(reports.join('').replaceAll('\r', '')).digest('hex');
  expect(hash).toBe('7f7344adad21cd07a9ff4e6debdbfb57b4553118db4a7c586c15750d91e373b7');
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
  const source = 'packages/components/src';
  const markup = [...filesIn(source, '.ts'), ...filesIn(source, '.tsx')]
    .filter((path) => !/\/examples\/|\.(test|stories)\./.test(path))
    .map(read);
  const styles = bundle({ filename: join(root, source, 'styles.css') }).code;
  const namesIn = (text) => text.match(/(?<![\w-])(--)?rolltop-[a-z-]*[a-z]/g);
  const current = new Set(namesIn([styles, ...markup].join('\n')));
  const released = namesIn(read(`${FIXTURES}/styles.md`));
  expect(released).toEqual(expect.arrayContaining(['rolltop-table-root', '--rolltop-accent']));
  expect(released.filter((name) => !current.has(name))).toEqual([]);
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
  export {};`;

test.each([
  ['export const turn: () => void', '', 'kit.knobs.turn is gone'],
  ['export type Named', 'type Named', 'kit.Named is gone'],
  ['label?: string;', '', 'kit.useDial(options).label is gone'],
  ["'small' | 'large'", "'small'", 'kit.useDial(options).size has lost "large"'],
  ['label?: string', "label?: 'a' | 'b'", 'kit.useDial(options).label has lost string'],
  ['label?:', 'label:', 'kit.useDial(options).label has lost undefined'],
  ['label?: string;', 'label?: string; id: string;', 'kit.useDial(options).id is new, and required'],
  ["reason: 'key' | 'click'", '', 'kit.useDial(options).onChange(details).reason is gone'],
  ['{ value: number;', '{ value?: number;', 'kit.useDial().value may now be null or undefined'],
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
