import { expect, test } from 'vitest';
import { bundleOf } from './control-sizes.js';

test('Button alone brings in no table, popup or validation code', async () => {
  const { modules } = await bundleOf('Button');
  expect(modules).toContainEqual(expect.stringContaining('button/button.tsx'));
  expect(modules.filter((id) => /\/src\/(table|popup|menu)\/|packages\/validation\/|@floating-ui/.test(id))).toEqual(
    [],
  );
});

test('Table brings in no menu, editor or filter panel until one is imported', async () => {
  const { modules } = await bundleOf('Table');
  expect(modules).toContainEqual(expect.stringContaining('table/table.tsx'));
  expect(
    modules.filter((id) => /\/src\/(popup|menu)\/|components\/src\/(editing|filtering)\/|@floating-ui|zod/.test(id)),
  ).toEqual([]);
});

test('converters bring in no zod, so that an input can use them alone', async () => {
  const { modules } = await bundleOf('converters', 'rolltop/core');
  expect(modules).toContainEqual(expect.stringContaining('converters/number.ts'));
  expect(modules.filter((id) => id.includes('/zod/'))).toEqual([]);
});
