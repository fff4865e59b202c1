import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, inject, test } from 'vitest';
import { writeRegistry } from '../../scripts/registry/write.js';
import { createProject, locked } from './project.js';
import { run } from './run.js';
import { serve } from './serve.js';
import { nameOf, strictProject } from './strict-project.js';

const registry = join(inject('scratch'), 'registry');
writeRegistry(registry);
const read = (name) => JSON.parse(readFileSync(join(registry, `${name}.json`), 'utf8'));
const { items } = read('registry');

test('has a described item for every export of rolltop/hooks', async () => {
  const hooks = await import(pathToFileURL(resolve('packages/hooks/dist/index.js')).href);
  const described = items.filter(({ description }) => description).map(({ title }) => title);
  expect(Object.keys(hooks).filter((name) => !described.includes(name))).toEqual([]);
});

test('a hook with no popup, rules or files to read needs no package for them', () => {
  for (const name of ['use-button', 'use-pagination', 'use-range-slider', 'use-selection', 'use-virtual-list']) {
    expect(read(name).dependencies, name).toEqual([]);
  }
  expect(read('use-menu').dependencies.map(nameOf)).toEqual(['@floating-ui/dom']);
});

describe('alone in an empty strict project', () => {
  const compile = strictProject(join(inject('scratch'), 'strict'));

  test.each(items.map(({ name }) => name))('%s compiles, and uses all that it brings', (name) => {
    const item = read(name);
    const { errors, compiled, imported } = compile(item);
    expect(errors).toBe('');
    const sources = item.files.map(({ target }) => target).filter((target) => !target.endsWith('LICENSE'));
    expect(compiled.toSorted()).toEqual(sources.toSorted());
    const isImported = (dependency) => imported.some((from) => `${from}/`.startsWith(`${dependency}/`));
    expect(item.dependencies.map(nameOf).filter((dependency) => !isImported(dependency))).toEqual([]);
  });

  test('an item that lacks a file or a package does not compile', () => {
    const item = read('use-popup');
    expect(compile({ ...item, dependencies: [] }).errors).toContain("Cannot find module '@floating-ui/dom'");
    expect(compile({ ...item, files: item.files.toSpliced(1, 1) }).errors).toContain("Cannot find module '.");
  });
});

describe('the shadcn command', () => {
  let server, tool, app;
  const add = (...names) =>
    run(
      'node',
      [join(tool, 'node_modules/.bin/shadcn'), 'add', '--yes', ...names.map((name) => `${server.url}/${name}.json`)],
      app,
    );

  beforeAll(async () => {
    server = await serve(registry);
    tool = await createProject([], ['shadcn@4']);
    app = await createProject(['copier'], locked('react', 'react-dom', '@types/react', '@types/react-dom', 'vite'));
  });
  afterAll(() => server?.close());

  test('copies one hook as it is, and nothing else', async () => {
    await add('use-pagination');
    const { files } = read('use-pagination');
    const copied = readdirSync(join(app, 'src/lib'), { recursive: true, withFileTypes: true });
    expect(copied.filter((entry) => entry.isFile())).toHaveLength(files.length);
    for (const { target, content } of files) expect(readFileSync(join(app, 'src', target), 'utf8')).toBe(content);
  });

  test('adds hooks that share files, with their packages, and an app over them compiles and runs', async () => {
    await add('use-pagination', 'use-table');
    await add('use-field', 'create-view-model', 'field');
    expect(existsSync(join(app, 'node_modules/@preact/signals-core'))).toBe(true);
    expect(existsSync(join(app, 'node_modules/@rolltop'))).toBe(false);
    expect(await run('node', [resolve('node_modules/typescript/bin/tsc')], app)).toBe('');
    await run('npx', ['vite', 'build', '--ssr', 'src/render.tsx'], app);
    expect(await run('node', ['dist/render.js'], app)).toMatch(/aria-current="page".*role="grid".*Bergen.*value="Ada"/);
  });
});
