import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { walkPaths } from './paths.js';
import { build, createProject, locked, tarballs } from './project.js';
import { serve } from './serve.js';

let app;

beforeAll(async () => {
  const compiler = ['babel-plugin-react-compiler@1', '@babel/core@7'];
  app = await createProject(['app'], [tarballs.rolltop, ...compiler, ...locked('react', 'react-dom', 'vite')]);
});

describe.each([
  ['the app', 'production', ['Office', 'Ports', 'Sheet', 'Pilot', 'Commands']],
  ["the app and Rolltop's own source", 'library', ['Office', 'useTable', 'useSpreadsheet', 'useComboBox', 'useField']],
])('React Compiler over %s', (_, mode, expected) => {
  walkPaths(async () => serve(await build(app, mode, '--config', 'compiler.config.js')));

  test('has compiled them, and not passed them by', () => {
    expect(JSON.parse(readFileSync(join(app, 'compiled.json'), 'utf8'))).toEqual(expect.arrayContaining(expected));
  });
});
