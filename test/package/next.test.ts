import { fork } from 'node:child_process';
import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { walkPaths } from './paths.js';
import { createProject, locked, tarballs } from './project.js';
import { env, run } from './run.js';

let url;
let log = '';

const open = walkPaths(async () => {
  const tools = locked('react', 'react-dom', 'typescript', '@types/react', '@types/node');
  const app = await createProject(['app', 'next'], [tarballs.rolltop, 'next@16', ...tools]);
  rmSync(join(app, 'tsconfig.json'));
  log += await run('npx', ['next', 'build'], app);
  const server = fork('serve.js', { cwd: app, env: { ...env, NODE_ENV: 'production' }, execArgv: [], silent: true });
  for (const stream of [server.stdout, server.stderr]) stream.on('data', (text) => (log += text));
  [url] = await Promise.race([once(server, 'message'), once(server, 'exit')]);
  expect(url, log).toMatch(/^http:/);
  return { url, close: () => server.kill() };
});

test('sends the rows in the HTML', async () => {
  expect(await (await fetch(`${url}/ports`)).text()).toMatch(/role="grid".*Porto.*Bergen/);
});

test('a server component runs rules and models, and composes controls', async () => {
  const user = await open('server');
  await user.sees('output').toEqual(['email', 'AA']);
  await user.find('[role=combobox]');
  await user.click('[role=tab]', 'Cargo');
  await user.sees('[role=tab][aria-selected=true]').toEqual(['Cargo']);
  await user.sees('[role=gridcell]').toEqual(['4']);
  await user.click('button', 'Move');
  await user.click('[role=menuitem]', 'North quay');
  await user.press('Tab');
  await user.find('[role=tooltip]', 'Opening hours');
  await user.click('button', 'Notice');
  await user.find('dialog', 'Closed for dredging');
  expect(user.problems).toEqual([]);
});

test('builds and serves with no warning', () => {
  expect(log).toContain('Compiled successfully');
  expect(log).not.toMatch(/warn|error|⨯/i);
});
