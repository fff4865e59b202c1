import ts from 'typescript';
import { expect, test } from 'vitest';
import { FENCE, manualPages, read } from './docs-manual.js';

/** The names that an entry exports, types too. */
function exportsOf(source) {
  return ts.createSourceFile('index.ts', source, ts.ScriptTarget.Latest).statements.flatMap((statement) => {
    const clause = statement.exportClause;
    if (!clause) throw new Error('An entry names each export, in `export { … }` or `export * as`.');
    return ts.isNamedExports(clause) ? clause.elements.map(({ name }) => name.text) : [clause.name.text];
  });
}

/** The names that a page has as a heading, or as code in its prose and tables. Imports and samples do not count. */
function mentionsIn(page) {
  const prose = page.replace(FENCE, '').replace(/^(import |<).*$/gm, '');
  const headings = [...prose.matchAll(/^#+ (\w+)$/gm)].map(([, name]) => name);
  const code = [...prose.matchAll(/`([^`]+)`/g)].flatMap(([, span]) => span.match(/(?<![\w.-])\w+(?![\w-])/g) ?? []);
  return [...headings, ...code];
}

/** The rule under "Names of types" in docs/concepts.md: it holds only where the owner is an export and documented. */
function ownersOf(name) {
  const [, stem, family] = /^(\w+)(Props|Options|Result)$/.exec(name) ?? [];
  if (!stem) return [];
  return family === 'Props' ? [stem] : [`use${stem}`, `create${stem}`, stem[0].toLowerCase() + stem.slice(1)];
}

function undocumented(names, pages) {
  const mentioned = new Set(pages.flatMap(mentionsIn));
  const isOwner = (owner) => names.includes(owner) && mentioned.has(owner);
  return names.filter((name) => !mentioned.has(name) && !ownersOf(name).some(isOwner));
}

// These two pages name exports in passing, and explain none.
const pages = manualPages()
  .filter((page) => !/^docs\/(coming-from-javafx|limits)\./.test(page))
  .map(read);

test.each(['components', 'hooks', 'core', 'validation'])('the manual documents every export of %s', (layer) => {
  const names = exportsOf(read(`packages/${layer}/src/index.ts`));
  expect(names.length).toBeGreaterThan(0);
  expect(undocumented(names, pages)).toEqual([]);
});

test('an import, a sample, a longer name or an undocumented owner documents nothing', () => {
  const names = exportsOf("export { Dial, type DialProps, Knob, type KnobProps, useDial, type GaugeProps } from 'x';");
  const page = "import { Knob } from 'x';\n\n# Dial\n\n```ts\nuseDial(`Knob`);\n```\n\nSee `useDialog` and `Gauge`.";
  expect(undocumented(names, [page])).toEqual(['Knob', 'KnobProps', 'useDial', 'GaugeProps']);
});
