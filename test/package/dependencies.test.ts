import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { build, createProject, locked, tarballs } from './project.js';
import { run } from './run.js';

let app;
const runInApp = (code) => run('node', ['--input-type=module', '--eval', code], app);

beforeAll(async () => {
  const own = ['zod@3.24.4', '@preact/signals-core@1.8.0'];
  app = await createProject([], [tarballs.rolltop, ...own, ...locked('react', 'react-dom', 'vite')]);
});

test('an app on zod 3 installs the kit, and uses its own schemas beside the rules', async () => {
  const printed = await runInApp(`
    import { z } from 'zod';
    import { createViewModel, field } from 'rolltop/core';
    import { rules } from 'rolltop/validation';
    const pilot = createViewModel({
      name: field.text({ rules: z.string().min(3, 'Too short'), initial: 'Al' }),
      site: field.text({ rules: rules.link(), initial: 'https://example.com' }),
    });
    const { issues } = await pilot.save(() => {});
    console.log(issues.map(({ message }) => message).join());`);
  expect(printed).toBe('Too short\n');
});

test("the kit follows the signals of the app's own @preact/signals-core", async () => {
  const printed = await runInApp(`
    import { signal } from '@preact/signals-core';
    import { effect } from 'rolltop/core';
    const berths = signal(4);
    effect(() => console.log(berths.value));
    berths.value = 5;`);
  expect(printed).toBe('4\n5\n');
});

test('a bundler keeps the bare import of the bridge', async () => {
  const script = `<script type="module">import 'rolltop/web-view-bridge.js';</script>`;
  writeFileSync(join(app, 'index.html'), `<!doctype html>${script}`);
  const assets = join(await build(app, 'production'), 'assets');
  const code = readdirSync(assets).map((file) => readFileSync(join(assets, file), 'utf8'));
  expect(code.join()).toContain('postMessage');
});
