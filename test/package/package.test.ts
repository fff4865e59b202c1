import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, inject, onTestFinished, test } from 'vitest';
import { build, createProject, locked, tarballs } from './project.js';
import { run } from './run.js';
import { serve } from './serve.js';
import { launch, visit } from './user.js';

/** A repository of the files as they are now, committed or not. */
async function gitUrl() {
  const repository = join(inject('scratch'), 'repository');
  const files = (await run('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'])).split('\0');
  for (const file of files.filter((name) => name && existsSync(name))) cpSync(file, join(repository, file));
  await run('git', ['init', '-q'], repository);
  await run('git', ['add', '-A'], repository);
  await run(
    'git',
    ['-c', 'user.name=Test', '-c', 'user.email=test@example.com', 'commit', '-qm', 'Snapshot'],
    repository,
  );
  return `git+${pathToFileURL(repository)}`;
}

test.each(Object.keys(tarballs))('%s passes publint and Are the Types Wrong', async (name) => {
  const untyped = ['--exclude-entrypoints', 'styles.css', 'collections.css', 'web-view-bridge.js'];
  const [lint, types] = await Promise.all([
    run('npx', ['publint', 'run', tarballs[name], '--strict']),
    run('npx', ['attw', tarballs[name], '--profile', 'esm-only', ...untyped]),
  ]);
  expect(lint).toContain('All good');
  expect(types).toContain('(ESM)');
});

test("every module that uses React's state or effects is marked for the client", () => {
  const modules = ['hooks', 'components'].flatMap((layer) =>
    readdirSync(`packages/${layer}/dist`, { recursive: true })
      .filter((file) => file.endsWith('.js'))
      .map((file) => `packages/${layer}/dist/${file}`),
  );
  const needsClient = modules.filter((file) => /\b(use[A-Z]\w*|createContext)\(/.test(readFileSync(file, 'utf8')));
  expect(needsClient.length).toBeGreaterThan(0);
  expect(needsClient.filter((file) => !readFileSync(file, 'utf8').startsWith("'use client'"))).toEqual([]);
});

test('installed from a git URL, it shows a styled Table that sorts', async () => {
  const app = await createProject(['app'], [await gitUrl(), ...locked('react', 'react-dom', 'vite')]);
  const server = await serve(await build(app, 'production'));
  onTestFinished(server.close);
  const browser = await launch('chrome');
  onTestFinished(() => browser.close());

  const user = await visit(browser, `${server.url}/ports`);
  await user.click('[role=columnheader]', 'Port');
  await user.sees('[role=gridcell][aria-colindex="1"]').toEqual(['Bergen', 'Genoa', 'Porto']);
  const colour = await user.page.$eval('.rolltop-table-head', (head) => getComputedStyle(head).backgroundColor);
  expect(colour).toBe('rgb(246, 247, 248)');
  expect(user.problems).toEqual([]);
});

test('the stylesheet has the prefix that Safari needs on every user-select', () => {
  const css = readFileSync('packages/components/dist/styles.css', 'utf8');
  const count = (pattern) => css.match(pattern).length;
  expect(count(/ -webkit-user-select:/g)).toBe(count(/ user-select:/g));
});
