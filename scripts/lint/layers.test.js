import { ESLint } from 'eslint';
import { expect, test } from 'vitest';
import { root } from '../docs-manual.js';

const eslint = new ESLint({ cwd: root });

/** What ESLint says of a file if it held just this import. */
async function problemsOf(file, specifier) {
  const [{ messages }] = await eslint.lintText(`export type { Thing } from '${specifier}';\n`, {
    filePath: `packages/${file}`,
  });
  return messages.map(({ message }) => message);
}

test.each([
  ['core/src/base/numbers/clamp.ts', '@rolltop/hooks', /only the layers above it/],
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
