// Installs what is missing: the npm packages, with --browser Chromium, with --firefox Firefox,
// with --webkit WebKit where it can be had, and with --bench the benchmark's peers.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { findChromium } from './chromium.js';
import { findFirefox } from './firefox.js';
import { findWebKit, WEBKIT_PACKAGES } from './webkit.js';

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

/** @type {(name: string) => void} */
function installFromDebian(name) {
  if (!existsSync('/etc/debian_version') || process.getuid?.() !== 0) return;
  run(`apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq ${name}`);
}

/** @type {() => void} */
function installFirefox() {
  if (findFirefox()) return;
  if (process.env.FIREFOX_PATH) stop(`FIREFOX_PATH names ${process.env.FIREFOX_PATH}, which does not exist.`);
  installFromDebian('firefox-esr');
  if (!findFirefox()) stop('Install Firefox (on Debian: apt-get install firefox-esr), or set FIREFOX_PATH to it.');
}

/** @type {() => void} */
function installChromium() {
  if (findChromium()) return;
  if (process.env.CHROMIUM_PATH) stop(`CHROMIUM_PATH names ${process.env.CHROMIUM_PATH}, which does not exist.`);
  installFromDebian('chromium');
  if (!findChromium()) run('npx playwright-core install chromium');
  if (!findChromium()) stop('Install Chromium (on Debian: apt-get install chromium), or set CHROMIUM_PATH to it.');
}

installPackages(root);
if (process.argv.includes('--browser')) installChromium();
if (process.argv.includes('--firefox')) installFirefox();
if (process.argv.includes('--webkit') && !findWebKit()) installFromDebian(WEBKIT_PACKAGES);
if (process.argv.includes('--bench')) installPackages(join(root, 'packages', 'bench'));
