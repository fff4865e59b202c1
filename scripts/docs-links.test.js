import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { toStorybookLinks } from '../.storybook/page-links.ts';
import { FENCE, guides, LINK_OR_CODE, linkedFile, manualPages, pageIds, read, root } from './docs-manual.js';

const ids = pageIds();
const filesWithId = (id) => [...ids.keys()].filter((file) => ids.get(file) === id);

const linksIn = (page, text) =>
  [...text.matchAll(LINK_OR_CODE)].flatMap(({ groups: { target } }) => (target ? [{ page, target }] : []));

const links = ['README.md', 'CONTRIBUTING.md', 'packages/bench/README.md', ...manualPages()].flatMap((page) =>
  linksIn(page, read(page)),
);

/** The anchors that git hosts and Storybook give to a file's headings. */
function anchorsIn(file) {
  const prose = read(file).replace(FENCE, '');
  return [...prose.matchAll(/^#+ (.+)$/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );
}

/** The files whose headings a link can reach. In Storybook, a thin page also has the headings of its guide. */
function filesBehind({ page, target }) {
  const id = /^\?path=\/docs\/([\w-]+)--docs/.exec(target)?.[1];
  if (id) return filesWithId(id);
  if (target.startsWith('#')) return page.endsWith('.mdx') ? filesWithId(ids.get(page)) : [page];
  return [linkedFile(page, target)];
}

function lacksFile({ page, target }) {
  const file = linkedFile(page, target);
  return file !== undefined && !existsSync(join(root, file));
}

function lacksHeading(link) {
  const anchor = /#(.+)/.exec(link.target)?.[1];
  if (!anchor || /^https?:/.test(link.target) || lacksFile(link)) return false;
  return !filesBehind(link).flatMap(anchorsIn).includes(anchor);
}

test('every link to a Storybook address leads to a page', () => {
  const addresses = manualPages().flatMap((page) =>
    [...read(page).matchAll(/\?path=\/docs\/([\w-]+)--docs/g)].map(([, id]) => ({ page, id })),
  );
  expect(filesWithId('start-concepts')).toContain('docs/concepts.md');
  expect(addresses.filter(({ id }) => filesWithId(id).length === 0)).toEqual([]);
});

test('every relative link leads to a file', () => {
  expect(links).toContainEqual({ page: 'README.md', target: 'LICENSE' });
  expect(links).toContainEqual({ page: 'docs/getting-started.md', target: 'concepts.md' });
  expect(links.filter(lacksFile)).toEqual([]);
});

test('every anchor leads to a heading', () => {
  expect(links.filter(lacksHeading)).toEqual([]);
});

test('a missing file or heading is noticed', () => {
  const text = '[a](gone.md) [b](limits.md#gone) [c](#gone) [d](?path=/docs/start-limits--docs#gone) [e](#concepts)';
  const sample = linksIn('docs/concepts.md', text);
  expect(sample.filter(lacksFile)).toEqual(sample.slice(0, 1));
  expect(sample.filter(lacksHeading)).toEqual(sample.slice(1, 4));
});

test('Storybook shows every guide', () => {
  expect(guides()).toContain('docs/concepts.md');
  expect(guides().filter((guide) => !ids.has(guide))).toEqual([]);
});

test('a guide has no imports, JSX or Storybook addresses, which a git host cannot show', () => {
  const prose = (guide) => read(guide).replace(FENCE, '');
  expect(guides().filter((guide) => /^(import |<[A-Z])|\]\(\?path=/m.test(prose(guide)))).toEqual([]);
});

test.each([
  ['[Concepts](../../docs/concepts.md#state)', '[Concepts](?path=/docs/start-concepts--docs#state)'],
  ['[`items[0]`\nand more](list.mdx)', '[`items[0]`\nand more](?path=/docs/collections-list--docs)'],
  ['[`list.tsx`](list.tsx)', '`list.tsx`'],
])('Storybook shows %j as %j', (text, shown) => {
  const known = new Map([
    ['docs/concepts.md', 'start-concepts'],
    ['src/list/list.mdx', 'collections-list'],
  ]);
  expect(toStorybookLinks('src/list/page.mdx', text, known)).toBe(shown);
});

test.each([
  '[Limits](?path=/docs/start-limits--docs)',
  '[Keys](#keys)',
  '[GeoNames](https://www.geonames.org)',
  '![The showcase](showcase.png)',
  '`handlers[name](event)`',
  '```ts\nhandlers[name](event);\n```',
])('Storybook shows %j unchanged', (text) => {
  expect(toStorybookLinks('docs/concepts.md', text, ids)).toBe(text);
});
