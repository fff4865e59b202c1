import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

export const root = fileURLToPath(new URL('..', import.meta.url));

/** @param {string} path From the repository's root. */
export const read = (path) => readFileSync(join(root, path), 'utf8');

/**
 * @param {string} folder
 * @param {string} ending
 */
export const filesIn = (folder, ending) =>
  readdirSync(join(root, folder), { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith(ending))
    .map((path) => `${folder}/${path.replaceAll('\\', '/')}`);

/** The pages that Storybook shows. */
export const manualPages = () =>
  ['docs', ...readdirSync(join(root, 'packages')).map((name) => `packages/${name}/src`)]
    .filter((folder) => ts.sys.directoryExists(join(root, folder)))
    .flatMap((folder) => filesIn(folder, '.mdx'));

export const FENCE = /^( *)```(\w*).*\n([^]*?)^\1```/gm;

export function compilerOptions() {
  const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
  return ts.parseJsonConfigFileContent(config, ts.sys, root).options;
}
