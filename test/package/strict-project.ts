import { mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import ts from 'typescript';

/** The strictest settings that the usual templates have, and no global types such as Node's. */
const { options } = ts.convertCompilerOptionsFromJson(
  {
    target: 'ES2023',
    lib: ['ES2023', 'DOM'],
    types: [],
    jsx: 'react-jsx',
    noEmit: true,
    skipLibCheck: true,
    module: 'ESNext',
    moduleResolution: 'Bundler',
    verbatimModuleSyntax: true,
    erasableSyntaxOnly: true,
    strict: true,
    noUnusedLocals: true,
    noUnusedParameters: true,
    noUncheckedIndexedAccess: true,
    noFallthroughCasesInSwitch: true,
  },
  '.',
);

const REACT = ['react', 'react-dom', '@types/react', '@types/react-dom'];

export const nameOf = (dependency) => dependency.replace(/(?<=.)@.*/, '');

/** Gives a function that empties `folder`, puts one item and its packages alone there, and compiles it. */
export function strictProject(folder) {
  const host = ts.createCompilerHost(options);
  const { getSourceFile } = host;
  const parsed = new Map();
  host.getSourceFile = (name, ...rest) => {
    if (!parsed.has(name)) parsed.set(name, getSourceFile(name, ...rest));
    return parsed.get(name);
  };

  return ({ files, dependencies, devDependencies }) => {
    rmSync(folder, { recursive: true, force: true });
    const place = (path) => {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      return join(folder, path);
    };
    for (const { target, content } of files) {
      writeFileSync(place(target), content);
      if (parsed.get(join(folder, target))?.text !== content) parsed.delete(join(folder, target));
    }
    for (const name of [...REACT, ...dependencies, ...devDependencies].map(nameOf)) {
      symlinkSync(resolve('node_modules', name), place(`node_modules/${name}`), 'junction');
    }

    const program = ts.createProgram([join(folder, files[0].target)], options, host);
    const own = program.getSourceFiles().filter(({ fileName }) => !relative(folder, fileName).startsWith('..'));
    return {
      errors: ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), host),
      compiled: own.map(({ fileName }) => relative(folder, fileName)),
      imported: own.flatMap(({ text }) => ts.preProcessFile(text).importedFiles.map(({ fileName }) => fileName)),
    };
  };
}
