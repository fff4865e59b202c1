import { bundle } from 'lightningcss';
import { expect, test } from 'vitest';
import { bundleOf } from './control-sizes.js';

test('Button alone brings in no table, popup or validation code', async () => {
  const { modules } = await bundleOf('Button');
  expect(modules).toContainEqual(expect.stringContaining('button/button.tsx'));
  expect(modules.filter((id) => /\/src\/(collections|popups)\/|packages\/validation\/|@floating-ui/.test(id))).toEqual(
    [],
  );
});

test('Table brings in no menu, editor or filter panel until one is imported', async () => {
  const { modules } = await bundleOf('Table');
  expect(modules).toContainEqual(expect.stringContaining('table/table.tsx'));
  expect(
    modules.filter((id) =>
      /\/src\/popups\/|components\/src\/collections\/(editing|filtering)\/|@floating-ui|zod/.test(id),
    ),
  ).toEqual([]);
});

test.each(['Table', 'List', 'Tree'])('collections.css has every rule that %s needs', async (name) => {
  const classesIn = (text) => text.match(/(?<![\w-])rolltop-[a-z-]+/g);
  const sheet = (file) => classesIn(String(bundle({ filename: `packages/components/src/${file}` }).code));
  const all = sheet('styles.css');
  const own = sheet('collections.css');
  const styled = classesIn((await bundleOf(name)).code).filter((each) => all.includes(each));
  expect(styled).toContain(`rolltop-${name.toLowerCase()}-root`);
  expect(styled.filter((each) => !own.includes(each))).toEqual([]);
});

test('converters bring in no zod, so that an input can use them alone', async () => {
  const { modules } = await bundleOf('converters', 'rolltop/core');
  expect(modules).toContainEqual(expect.stringContaining('converters/number.ts'));
  expect(modules.filter((id) => id.includes('/zod/'))).toEqual([]);
});
