import { expect, test } from 'vitest';
import { filesIn, manualPages, read } from './docs-manual.js';
import { isShipped } from './shipped.js';

const SOURCE = 'packages/components/src';
const PAGE = 'docs/theme.md';

const all = (pattern, text) => [...text.matchAll(pattern)].map(([, name]) => name);
const named = (text) => all(/`(--rolltop-[a-z-]*[a-z])`/g, text);

const styles = [...filesIn(SOURCE, '.css'), ...filesIn(SOURCE, '.tsx')].filter(isShipped).map(read).join('\n');
const listed = named(read(PAGE));

test('the theme page lists every token', () => {
  // Any other custom property is a value that a control works out for its own parts.
  const tokens = new Set([
    ...all(/(--rolltop-[a-z-]+):/g, filesIn(SOURCE, 'tokens.css').map(read).join('\n')),
    ...all(/var\(\s*(--rolltop-[a-z-]+),/g, styles).filter((name) => !styles.includes(`${name}:`)),
    ...manualPages().flatMap((page) => named(read(page))),
  ]);
  expect(tokens).toContain('--rolltop-accent');
  expect([...tokens].filter((token) => !listed.includes(token))).toEqual([]);
});

test('the theme page lists no token that the styles lack', () => {
  const used = all(/(--rolltop-[a-z-]+)/g, styles);
  expect(listed.filter((token) => !used.includes(token))).toEqual([]);
});
