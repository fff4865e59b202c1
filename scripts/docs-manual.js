import { readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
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
const storybookPages = () =>
  ['docs', ...readdirSync(join(root, 'packages')).map((name) => `packages/${name}/src`)]
    .filter((folder) => ts.sys.directoryExists(join(root, folder)))
    .flatMap((folder) => filesIn(folder, '.mdx'));

/** The guides, in plain Markdown. A thin page draws each one in Storybook. */
export const guides = () => filesIn('docs', '.md');

/** Every file that holds text of the manual. */
export const manualPages = () => [...guides(), ...storybookPages()];

/**
 * A page has its own title, or that of the stories beside it.
 * @param {string} page
 * @param {string} text
 */
function idOf(page, text) {
  const stories = /import \* as Stories from '(.+)'/.exec(text)?.[1];
  const title = /<Meta title="(.+?)"/.exec(text) ?? /title: '(.+?)'/.exec(read(join(page, '..', `${stories}.tsx`)));
  if (!title?.[1]) throw new Error(`${page} has no title.`);
  return title[1].toLowerCase().replace(/\W+/g, '-');
}

/** Storybook's id for each file of the manual. A guide has the id of the page that draws it. */
export function pageIds() {
  /** @type {Map<string, string>} */
  const ids = new Map();
  for (const page of storybookPages()) {
    const text = read(page);
    const id = idOf(page, text);
    const guide = /from '#(docs\/.+\.md)\?raw'/.exec(text)?.[1];
    ids.set(page, id);
    if (guide) ids.set(guide, id);
  }
  return ids;
}

export const FENCE = /^( *)```(\w*).*\n([^]*?)^\1```/gm;

/** Matches a link or an image. It also matches code, with no `target`, so that a link inside code is passed over. */
export const LINK_OR_CODE = /^ *```[^]*?^ *```|`[^`]+`|!?\[(?<label>(?:`[^`]+`|[^[\]`])*)\]\((?<target>[^)\s]+)\)/gm;

/**
 * The file that a relative link leads to, from the repository's root. Any other kind of link gives `undefined`.
 * @param {string} page
 * @param {string} target
 */
export function linkedFile(page, target) {
  if (/^([a-z]+:|[?#/])/.test(target)) return undefined;
  return posix.join(posix.dirname(page), target.replace(/#.*/, ''));
}

export function compilerOptions() {
  const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
  return ts.parseJsonConfigFileContent(config, ts.sys, root).options;
}
