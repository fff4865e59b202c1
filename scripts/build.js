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

for (const sheet of ['styles.css', 'collections.css']) {
  const { code } = bundle({ filename: `packages/components/src/${sheet}`, include: Features.Nesting });
  writeFileSync(`packages/components/dist/${sheet}`, code);
}

// A page loads the bridge as a classic script, which cannot re-export, so the root package has its own copy.
const { webViewBridge } = await import(pathToFileURL('packages/core/dist/web-view/bridge.js').href);
for (const folder of ['packages/core/dist', 'entries/dist']) {
  mkdirSync(folder, { recursive: true });
  writeFileSync(`${folder}/web-view-bridge.js`, webViewBridge);
}
