import { readFileSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { transformAsync } from '@babel/core';
import { transformWithOxc } from 'vite';

/** The TypeScript that a module of the package was built from, which its source map holds. */
function sourceOf(id) {
  const { sources, sourcesContent } = JSON.parse(readFileSync(`${id}.map`, 'utf8'));
  return { filename: basename(sources[0]), code: sourcesContent[0] };
}

/** Runs React Compiler over the app, and with `library` over Rolltop's own source. It lists what it compiled. */
function reactCompiler(library) {
  const compiled = [];
  const logger = { logEvent: (_, event) => event.kind === 'CompileSuccess' && compiled.push(event.fnName) };
  return {
    name: 'react-compiler',
    enforce: 'pre',
    async transform(text, id) {
      const inLibrary = library && /@rolltop\/(hooks|components)\/dist\/.*\.js$/.test(id);
      if (!inLibrary && !id.endsWith('.tsx')) return null;
      const { filename, code } = inLibrary ? sourceOf(id) : { filename: id, code: text };
      const result = await transformAsync(code, {
        filename,
        parserOpts: { plugins: filename.endsWith('x') ? ['typescript', 'jsx'] : ['typescript'] },
        plugins: [['babel-plugin-react-compiler', { logger }]],
      });
      return (await transformWithOxc(result.code, filename, { tsconfig: false })).code;
    },
    closeBundle: () => writeFileSync('compiled.json', JSON.stringify(compiled)),
  };
}

export default ({ mode }) => ({ plugins: [reactCompiler(mode === 'library')], build: { minify: false } });
