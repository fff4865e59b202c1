import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { manualPages, read, root } from './docs-manual.js';

/** A page has its own title, or that of the stories beside it. */
function idOf(page) {
  const text = read(page);
  const stories = /import \* as Stories from '(.+)'/.exec(text)?.[1];
  const [, title] = /<Meta title="(.+?)"/.exec(text) ?? /title: '(.+?)'/.exec(read(join(page, '..', `${stories}.tsx`)));
  return title.toLowerCase().replace(/\W+/g, '-');
}

test('every link between pages leads to one', () => {
  const ids = manualPages().map(idOf);
  const links = manualPages().flatMap((page) =>
    [...read(page).matchAll(/\?path=\/docs\/([\w-]+)--docs/g)].map(([, id]) => ({ page, id })),
  );
  expect(links.length).toBeGreaterThan(0);
  expect(links.filter(({ id }) => !ids.includes(id))).toEqual([]);
});

test('every file that the README links to exists', () => {
  const paths = [...read('README.md').matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, path]) => path);
  expect(paths).toContain('LICENSE');
  expect(paths.filter((path) => !existsSync(join(root, path)))).toEqual([]);
});
