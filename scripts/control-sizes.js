import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';

/**
 * Bundles an app that imports one name from an entry, without React, and gives its code, gzip size and the modules in it.
 * @param {string} name
 * @param {string} [from]
 */
export async function bundleOf(name, from = 'rolltop') {
  const entry = '\0entry';
  const result = await build({
    configFile: fileURLToPath(new URL('../vite.config.ts', import.meta.url)),
    logLevel: 'silent',
    plugins: [
      {
        name: 'entry',
        resolveId: (id) => (id === entry ? id : null),
        load: (id) => (id === entry ? `import { ${name} } from '${from}'; globalThis.kept = ${name};` : null),
      },
    ],
    build: { write: false, rolldownOptions: { input: entry, external: /^react(-dom)?($|\/)/ } },
  });
  if (!('output' in result)) throw new Error('Vite gave no single bundle.');
  const [{ code, modules }] = result.output;
  return {
    code,
    gzipSize: gzipSync(code).length,
    modules: Object.keys(modules).filter((id) => id !== entry && modules[id]?.renderedLength),
  };
}
