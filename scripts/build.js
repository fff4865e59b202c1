// Compiles each layer in order, one output file per source file, and joins the CSS into stylesheets.
import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { bundle, Features } from 'lightningcss';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
const tsc = fileURLToPath(import.meta.resolve('typescript/bin/tsc'));

for (const layer of ['validation', 'core', 'hooks', 'components']) {
  const folder = `packages/${layer}`;
  rmSync(`${folder}/dist`, { recursive: true, force: true });
  execFileSync(process.execPath, [tsc, '-p', `${folder}/tsconfig.build.json`], { stdio: 'inherit' });
  copyFileSync('LICENSE', `${folder}/dist/LICENSE`);
}

// The oldest browsers that the docs name. They decide which prefixes the CSS gets.
/** @type {(major: number, minor?: number) => number} */
const version = (major, minor = 0) => (major << 16) | (minor << 8);
const targets = { chrome: version(125), firefox: version(128), safari: version(17, 4), ios_saf: version(17, 4) };

for (const sheet of ['styles.css', 'collections.css']) {
  const { code } = bundle({ filename: `packages/components/src/${sheet}`, include: Features.Nesting, targets });
  writeFileSync(`packages/components/dist/${sheet}`, code);
}

// A page loads the bridge as a classic script, which cannot re-export, so the root package has its own copy.
const { webViewBridge } = await import(pathToFileURL('packages/core/dist/desktop/web-view-bridge.js').href);
for (const folder of ['packages/core/dist', 'entries/dist']) {
  mkdirSync(folder, { recursive: true });
  writeFileSync(`${folder}/web-view-bridge.js`, webViewBridge);
}
