// One registry item for each public function: the hooks, and the models and rules that they take.
import { readFileSync } from 'node:fs';
import ts from 'typescript';
import { copyOf, withoutExtension } from './copy.js';
import { declaredBy, exportsOf, isOwn, parse } from './modules.js';

const LAYERS = ['hooks', 'core', 'validation'];
const FOLDER = 'lib/rolltop';
/** The app's own, which an item must not install or upgrade. */
const HOST_PACKAGES = ['react', 'react-dom'];

/** @type {(path: string) => string} */
const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url), 'utf8');

/** @type {Record<string, string>} */
const versions = Object.assign(
  {},
  ...['.', ...LAYERS.map((layer) => `packages/${layer}`)].map((folder) => {
    const { devDependencies, peerDependencies, dependencies } = JSON.parse(read(`${folder}/package.json`));
    return { ...devDependencies, ...peerDependencies, ...dependencies };
  }),
);

/** @type {Map<string, import('./copy.js').Copy>} */
const copies = new Map();

/**
 * A module with all that it imports, however indirectly.
 * @type {(main: string) => { files: RegistryFile[], packages: string[] }}
 */
function gather(main) {
  const needed = new Set([main]);
  const files = [];
  for (const module of needed) {
    if (!isOwn(module)) continue;
    const copy = copies.get(module) ?? copyOf(module);
    copies.set(module, copy);
    files.push(fileAt(module, copy.content));
    for (const imported of copy.imports) needed.add(imported);
  }
  const packages = [...needed]
    .filter((name) => !isOwn(name))
    .map((name) => name.replace(/^((@[^/]+\/)?[^/]+).*/, '$1'));
  return { files, packages: [...new Set(packages)].filter((name) => !HOST_PACKAGES.includes(name)).sort() };
}

/**
 * @typedef {{ path: string, type: string, target: string, content: string }} RegistryFile
 * @type {(path: string, content: string) => RegistryFile}
 */
const fileAt = (path, content) => ({ path, type: 'registry:file', target: `${FOLDER}/${path}`, content });

/** @type {(name: string) => string} */
function withVersion(name) {
  if (!versions[name]) throw new Error(`No package.json gives a version of ${name}.`);
  return `${name}@${versions[name]}`;
}

/**
 * The first paragraph of an export's TSDoc, or `undefined` for a type.
 * @type {(origin: import('./modules.js').Origin) => string | undefined}
 */
function describe({ module, name }) {
  const { statements } = parse(module);
  if (name === '*') return `Holds ${statements.filter(isValue).flatMap(declaredBy).join(', ')}.`;
  const declarations = statements.filter(isValue).filter((statement) => declaredBy(statement).includes(name));
  return declarations.map(summaryOf).find((summary) => !summary.startsWith('Not for calling.'));
}

/** @type {(declaration: ts.Statement) => string} */
function summaryOf(declaration) {
  const documented = ts.isVariableStatement(declaration) ? declaration.declarationList.declarations[0] : declaration;
  const comment = documented && ts.getJSDocCommentsAndTags(documented).find(ts.isJSDoc)?.comment;
  return (ts.getTextOfJSDocComment(comment) ?? '').replace(/\n\n.*/s, '').replace(/\s+/g, ' ');
}

/** @type {(statement: ts.Statement) => boolean} */
const isValue = (statement) => !ts.isInterfaceDeclaration(statement) && !ts.isTypeAliasDeclaration(statement);

/** @type {(name: string) => string} */
const kebab = (name) =>
  name
    .replace(/([a-z\d])([A-Z])/g, '$1-$2')
    .replaceAll('_', '-')
    .toLowerCase();

/** @param {string} layer @param {string} title @param {import('./modules.js').Origin} origin */
function itemsFor(layer, title, origin) {
  const description = isOwn(origin.module) ? describe(origin) : undefined;
  if (description === undefined) return [];
  const { files, packages } = gather(origin.module);
  const binding =
    origin.name === '*' ? `* as ${title}` : `{ ${origin.name === title ? '' : `${origin.name} as `}${title} }`;
  const item = {
    name: kebab(title),
    // With a target for every file, this type needs no components.json, Tailwind or particular framework.
    type: 'registry:item',
    title,
    description,
    categories: [layer],
    dependencies: packages.map(withVersion),
    devDependencies: packages
      .map((name) => `@types/${name}`)
      .filter((name) => name in versions)
      .map(withVersion),
    files: [...files, fileAt('LICENSE', read('LICENSE'))],
    docs: `import ${binding} from '@/${FOLDER}/${withoutExtension(origin.module)}';`,
  };
  return [item];
}

/** The items, in shadcn's format. The first file of each is the one to import. */
export function registryItems() {
  const all = LAYERS.flatMap((layer) =>
    [...exportsOf(`${layer}/index.ts`)].flatMap(([title, origin]) => itemsFor(layer, title, origin)),
  );
  const items = new Map(all.map((item) => [item.name, item]));
  const lost = all.find((item) => items.get(item.name)?.docs !== item.docs);
  if (lost) throw new Error(`Two exports would both be the registry item "${lost.name}". Rename one.`);
  return [...items.values()].sort((a, b) => a.name.localeCompare(b.name, 'en'));
}
