// Reads the layers' source, and finds where an imported name is really declared.
import { existsSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import ts from 'typescript';

/**
 * A module is named by its layer and its place there, such as `core/collections/paging/pages.ts`.
 * @typedef {{ module: string, name: string }} Origin A module or npm package, and an export of it or `*` for all.
 */

/** @type {(module: string) => URL} */
const fileOf = (module) => new URL(`../../packages/${module.replace('/', '/src/')}`, import.meta.url);

/** @type {Map<string, ts.SourceFile>} */
const parsed = new Map();

/** @type {(module: string) => ts.SourceFile} */
export function parse(module) {
  const file =
    parsed.get(module) ??
    ts.createSourceFile(module, readFileSync(fileOf(module), 'utf8'), ts.ScriptTarget.Latest, true);
  parsed.set(module, file);
  return file;
}

/**
 * Whether it is Rolltop's own, and not an npm package.
 * @type {(module: string) => boolean}
 */
export const isOwn = (module) => /\.tsx?$/.test(module);

/**
 * The module or npm package that an import or re-export names.
 * @type {(specifier: ts.Expression) => string}
 */
export function targetOf(specifier) {
  const from = specifier.getSourceFile().fileName;
  const text = specifier.getText().slice(1, -1);
  const [, layer, entry = 'index'] = /^@rolltop\/(\w+)(?:\/(.+))?$/.exec(text) ?? [];
  if (layer) return `${layer}/${entry}.ts`;
  if (!text.startsWith('.')) return text;
  const stem = posix.join(posix.dirname(from), text.replace(/\.js$/, ''));
  const found = [`${stem}.ts`, `${stem}.tsx`].find((module) => existsSync(fileOf(module)));
  if (!found) throw new Error(`${from} imports ${text}, which is not a TypeScript module.`);
  return found;
}

/**
 * The names that a statement declares and exports.
 * @type {(statement: ts.Statement) => string[]}
 */
export function declaredBy(statement) {
  const modifiers = ts.canHaveModifiers(statement) ? ts.getModifiers(statement) : undefined;
  if (!modifiers?.some(({ kind }) => kind === ts.SyntaxKind.ExportKeyword)) return [];
  const declarations = ts.isVariableStatement(statement)
    ? statement.declarationList.declarations
    : [/** @type {ts.DeclarationStatement} */ (statement)];
  return declarations.flatMap(({ name }) => (name ? [name.getText()] : []));
}

/** @type {Map<string, Map<string, Origin>>} */
const exported = new Map();

/**
 * Each export of a module, followed through any barrels to its origin.
 * @type {(module: string) => Map<string, Origin>}
 */
export function exportsOf(module) {
  const origins = exported.get(module) ?? new Map(parse(module).statements.flatMap((each) => exportedBy(each, module)));
  exported.set(module, origins);
  return origins;
}

/** @type {(statement: ts.Statement, module: string) => [string, Origin][]} */
function exportedBy(statement, module) {
  if (!ts.isExportDeclaration(statement)) return declaredBy(statement).map((name) => [name, { module, name }]);
  const { exportClause: clause, moduleSpecifier } = statement;
  const target = moduleSpecifier && targetOf(moduleSpecifier);
  if (!clause) return target ? [...exportsOf(target)] : [];
  if (ts.isNamespaceExport(clause)) return target ? [[clause.name.text, { module: target, name: '*' }]] : [];
  return clause.elements.map(({ name, propertyName = name }) => [
    name.text,
    target ? originOf(target, propertyName.text) : { module, name: name.text },
  ]);
}

/** @type {(module: string, name: string) => Origin} */
export function originOf(module, name) {
  const origin = isOwn(module) ? exportsOf(module).get(name) : { module, name };
  if (!origin) throw new Error(`${module} does not export ${name}.`);
  return origin;
}
