// Runs the static checks side by side. Each keeps a cache in node_modules/.cache, and looks again only at what changed.
import { exec } from 'node:child_process';
import { rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

const ESLINT_CACHE = 'node_modules/.cache/eslint/';

/**
 * Prints all that a command has printed once it ends, and gives whether it passed.
 * @type {(command: string) => Promise<boolean>}
 */
function check(command) {
  return new Promise((resolve) => {
    exec(command, { maxBuffer: Infinity }, (error, stdout, stderr) => {
      console.log(`${error ? 'FAILED' : 'passed'}  ${command}\n${stdout}${stderr}`.trimEnd());
      resolve(!error);
    });
  });
}

async function lint() {
  const passed = await check(`eslint --cache --cache-strategy content --cache-location ${ESLINT_CACHE} .`);
  // The cache holds errors too, and an import cycle can be fixed in another file than the one that has the error.
  if (!passed) rmSync(ESLINT_CACHE, { recursive: true, force: true });
  return passed;
}

const results = await Promise.all([
  lint(),
  check('tsc'),
  check('prettier --check --cache --cache-strategy content --log-level warn .'),
  check('knip --cache --no-config-hints'),
]);
if (results.includes(false)) process.exitCode = 1;
