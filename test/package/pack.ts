import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { findWebKit, WEBKIT_NOT_RUN } from '../../scripts/webkit.js';
import { run } from './run.js';

/** Packs the five packages once, into a folder outside the checkout that also takes the tests' apps. */
export default async function setup(project) {
  const scratch = mkdtempSync(join(tmpdir(), 'rolltop-'));
  async function pack(...args) {
    const names = await run('npm', ['pack', '--silent', '--pack-destination', scratch, ...args]);
    return join(scratch, names.trim().split('\n').at(-1));
  }
  // The root goes first, because packing it builds the layers.
  const tarballs = { rolltop: await pack() };
  for (const layer of ['validation', 'core', 'hooks', 'components']) {
    tarballs[layer] = await pack('--workspace', `packages/${layer}`);
  }
  project.provide('scratch', scratch);
  project.provide('tarballs', tarballs);
  return () => {
    rmSync(scratch, { recursive: true, force: true });
    if (!findWebKit()) console.warn(WEBKIT_NOT_RUN);
  };
}
