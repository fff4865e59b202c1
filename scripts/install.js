// Installs what is missing: the npm packages, with --browser a Chromium, and with --bench the benchmark's peers.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { findChromium } from './chromium.js';

const root = fileURLToPath(new URL('..', import.meta.url));

/** @type {(command: string, cwd?: string) => boolean} */
const run = (command, cwd = root) => spawnSync(command, { cwd, shell: true, stdio: 'inherit' }).status === 0;

/** @type {(message: string) => never} */
function stop(message) {
  console.error(message);
  process.exit(1);
}

/** @type {(folder: string) => void} */
function installPackages(folder) {
  const stamp = join(folder, 'node_modules', '.lock-hash');
  const lock = readFileSync(join(folder, 'package-lock.json'));
  const hash = createHash('sha256').update(lock).digest('hex');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === hash) return;
  if (!run('npm ci --include=dev --ignore-scripts --no-audit --no-fund', folder)) stop(`npm ci failed in ${folder}.`);
  writeFileSync(stamp, hash);
}

/** @type {() => void} */
function installBrowser() {
  if (findChromium()) return;
  if (process.env.CHROMIUM_PATH) stop(`CHROMIUM_PATH names ${process.env.CHROMIUM_PATH}, which does not exist.`);
  if (existsSync('/etc/debian_version') && process.getuid?.() === 0) {
    run('apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq chromium');
  }
  if (!findChromium()) run('npx playwright-core install chromium');
  if (!findChromium()) stop('Install Chromium (on Debian: apt-get install chromium), or set CHROMIUM_PATH to it.');
}

installPackages(root);
if (process.argv.includes('--browser')) installBrowser();
if (process.argv.includes('--bench')) installPackages(join(root, 'packages', 'bench'));
