import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { launchOptions } from '../../scripts/chromium.js';

const LAYERS = ['validation', 'core', 'hooks', 'components'];
const scratch = mkdtempSync(join(tmpdir(), 'rolltop-'));
const { devDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
// The settings that `npm test` and Vitest put in the environment would tie the app to this checkout.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(NODE_ENV|npm_(package|lifecycle|config_(local_)?prefix))/.test(name),
  ),
);
let tarball;

function run(command, args, cwd = '.') {
  try {
    return execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' });
  } catch (error) {
    throw new Error(`${command} ${args.join(' ')}\n${error.stdout}\n${error.stderr}`, { cause: error });
  }
}

function pack(...args) {
  const name = run('npm', ['pack', '--silent', '--pack-destination', scratch, ...args])
    .trim()
    .split('\n')
    .at(-1);
  return join(scratch, name);
}

/** A repository of the files as they are now, committed or not. */
function gitUrl() {
  const repository = join(scratch, 'repository');
  const files = run('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard']).split('\0');
  for (const file of files.filter((name) => name && existsSync(name))) cpSync(file, join(repository, file));
  run('git', ['init', '-q'], repository);
  run('git', ['add', '-A'], repository);
  run('git', ['-c', 'user.name=Test', '-c', 'user.email=test@example.com', 'commit', '-qm', 'Snapshot'], repository);
  return `git+${pathToFileURL(repository)}`;
}

async function open(folder) {
  const browser = await chromium.launch(launchOptions());
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const problems = [];
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (message) => problems.push(message.text()));
  await page.route('**/*', (route) => {
    const path = join(folder, new URL(route.request().url()).pathname);
    const headers = { 'Content-Security-Policy': "default-src 'self'" };
    return existsSync(path) ? route.fulfill({ path, headers }) : route.fulfill({ status: 204 });
  });
  await page.goto('http://localhost/index.html');
  return { page, problems };
}

beforeAll(() => {
  tarball = pack();
});
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

test.each(['rolltop', ...LAYERS])('%s passes publint and Are the Types Wrong', (name) => {
  const file = name === 'rolltop' ? tarball : pack('--workspace', `packages/${name}`);
  expect(run('npx', ['publint', 'run', file, '--strict'])).toContain('All good');
  const types = run('npx', [
    'attw',
    file,
    '--profile',
    'esm-only',
    '--exclude-entrypoints',
    'styles.css',
    'collections.css',
    'web-view-bridge.js',
  ]);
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

describe.each([
  ['npm pack', () => tarball],
  ['a git URL', gitUrl],
])('installed from %s into an empty app', (name, source) => {
  const app = join(scratch, name.replaceAll(' ', '-'));

  beforeAll(() => {
    mkdirSync(app);
    cpSync(resolve('test/package/app'), app, { recursive: true });
    const tools = ['react', 'react-dom', 'vite'].map((tool) => `${tool}@${devDependencies[tool]}`);
    run('npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', source(), ...tools], app);
  });

  test('shows a styled Table that sorts, under a strict Content-Security-Policy', async () => {
    run('npx', ['vite', 'build'], app);
    const { page, problems } = await open(join(app, 'dist'));
    const header = page.getByRole('columnheader', { name: 'Port' });
    await header.click();
    expect(await page.getByRole('gridcell').allTextContents()).toEqual(['Bergen', 'Porto']);
    const background = await header.evaluate((element) => getComputedStyle(element.parentElement).backgroundColor);
    expect(background).toBe('rgb(246, 247, 248)');
    expect(problems).toEqual([]);
  });

  test('imports every entry in plain Node, and renders to a string', () => {
    expect(run('node', ['server.js'], app)).toMatch(/role="grid".*Porto.*Bergen/);
  });
});
