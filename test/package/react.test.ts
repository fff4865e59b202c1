import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { walkPaths } from './paths.js';
import { build, createProject, locked, tarballs } from './project.js';
import { run } from './run.js';
import { serve } from './serve.js';

describe.each([
  ['18.3', ['react@18.3', 'react-dom@18.3', '@types/react@18', '@types/react-dom@18']],
  ['19', locked('react', 'react-dom', '@types/react', '@types/react-dom')],
])('React %s, rendered on a server and hydrated in StrictMode', (version, react) => {
  let app, pages, serverLog;

  beforeAll(async () => {
    app = await createProject(['app'], [tarballs.rolltop, ...react, ...locked('vite')]);
    pages = await build(app, 'development');
    const server = await build(app, 'development', '--ssr', 'prerender.tsx');
    serverLog = await run('node', [join(server, 'prerender.js'), pages], app);
  });

  test('is the version that runs', async () => {
    expect(await run('node', ['-p', 'require("react").version'], app)).toMatch(new RegExp(`^${version}\\.`));
  });

  test('renders rows in plain Node, with no warning', () => {
    expect(serverLog).toBe('');
    expect(readFileSync(join(pages, 'ports.html'), 'utf8')).toMatch(/role="grid".*Porto.*Bergen/);
  });

  test("compiles the app and the package's declarations against its types", async () => {
    expect(await run('node', [resolve('node_modules/typescript/bin/tsc')], app)).toBe('');
  });

  walkPaths(() => serve(pages));
});
