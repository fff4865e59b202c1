import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';

const CONTROLS = [
  'Button',
  'ToggleButton',
  'ToggleGroup',
  'Toolbar',
  'Tabs',
  'Popover',
  'Tooltip',
  'Dialog',
  'Alert',
  'Menu',
  'MenuBar',
  'ContextMenu',
  'Pagination',
];

/**
 * Bundles an app that imports one name from `rolltop`, without React, and gives its gzip size and the modules in it.
 * @param {string} name
 */
export async function bundleOf(name) {
  const entry = '\0entry';
  const result = await build({
    configFile: fileURLToPath(new URL('../vite.config.ts', import.meta.url)),
    logLevel: 'silent',
    plugins: [
      {
        name: 'entry',
        resolveId: (id) => (id === entry ? id : null),
        load: (id) => (id === entry ? `import { ${name} } from 'rolltop'; globalThis.kept = ${name};` : null),
      },
    ],
    build: { write: false, rolldownOptions: { input: entry, external: /^react(-dom)?($|\/)/ } },
  });
  if (!('output' in result)) throw new Error('Vite gave no single bundle.');
  const [{ code, modules }] = result.output;
  return {
    gzipSize: gzipSync(code).length,
    modules: Object.keys(modules).filter((id) => id !== entry && modules[id]?.renderedLength),
  };
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  for (const name of CONTROLS) console.log(`| ${name} | ${((await bundleOf(name)).gzipSize / 1000).toFixed(1)} |`);
}
