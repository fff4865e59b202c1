import { cpSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inject } from 'vitest';
import { run } from './run.js';

const { packages } = JSON.parse(readFileSync('package-lock.json', 'utf8'));

export const tarballs = inject('tarballs');

/** Packages at the versions that this checkout uses. */
export const locked = (...names) => names.map((name) => `${name}@${packages[`node_modules/${name}`].version}`);

/** Makes a project outside the checkout from some folders of `test/package`, and installs packages into it. */
export async function createProject(folders, install, manifest = {}) {
  const project = mkdtempSync(join(inject('scratch'), 'app-'));
  writeFileSync(join(project, 'package.json'), JSON.stringify({ private: true, type: 'module', ...manifest }));
  for (const folder of folders) cpSync(join(import.meta.dirname, folder), project, { recursive: true });
  if (install.length > 0) await run('npm', ['install', ...install], project);
  return project;
}

/** Builds the shared app with Vite. A development build keeps React's warnings. */
export async function build(project, mode, ...args) {
  const out = mkdtempSync(join(project, 'dist-'));
  const NODE_ENV = mode === 'development' ? mode : 'production';
  await run('npx', ['vite', 'build', '--mode', mode, '--outDir', out, ...args], project, { NODE_ENV });
  return out;
}
