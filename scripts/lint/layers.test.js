import { ESLint } from 'eslint';
import { expect, test } from 'vitest';
import { root } from '../docs-manual.js';

const eslint = new ESLint({ cwd: root });

/** What ESLint says of a file if it held just this code. */
async function problemsIn(file, code) {
  const [{ messages }] = await eslint.lintText(code, { filePath: `packages/${file}` });
  return messages.map(({ message }) => message);
}

const problemsOf = (file, specifier) => problemsIn(file, `export type { Thing } from '${specifier}';`);

test.each([
  ['core/src/base/numbers/clamp.ts', '@rolltop/hooks', /only the layers above it/],
  ['components/src/base/theme/glyph.tsx', '../../../../../packages/core/src/index.js', /only the layers above it/],
  ['core/src/base/numbers/clamp.ts', 'react', /runs without React/],
  ['hooks/src/base/state/use-latest.ts', '../../desktop/new/new.js', /base cannot import from desktop/],
  ['hooks/src/inputs/select/use-select.ts', '@rolltop/core/internal/forms', /inputs cannot import from forms/],
  ['components/src/forms/form/form.tsx', '@rolltop/core/internal/base', /only what an app's own skin can import/],
  ['hooks/src/collections/editing/new.ts', '../table/use-table.js', /cycle of features: .*editing → .*table → /],
  ['core/src/base/scheduling/work.ts', './job.js', /cycle of files: .*work → .*job → /],
])('%s may not import %s', async (file, specifier, problem) => {
  expect(await problemsOf(file, specifier)).toEqual([expect.stringMatching(problem)]);
});

test('a feature may import from an earlier area, and from a feature that does not import it', async () => {
  const file = 'hooks/src/collections/table/use-table.ts';
  expect(await problemsOf(file, '../../base/state/use-latest.js')).toEqual([]);
  expect(await problemsOf(file, '../editing/use-editing.js')).toEqual([]);
});

test.each([
  ["export { useSpreadsheet } from '@rolltop/hooks';", /An area imports only from those before it/],
  ["export const loading = import('./glyph.js');", /Use an import statement/],
  ["export type Props = import('./glyph.js').GlyphProps;", /Use an import statement/],
])('a component in base may not say %s', async (code, problem) => {
  expect(await problemsIn('components/src/base/theme/new.ts', code)).toEqual([expect.stringMatching(problem)]);
});
