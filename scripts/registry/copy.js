// Makes the copy of a module: its own text, with each import pointing at the file that declares the name.
import { posix } from 'node:path';
import ts from 'typescript';
import { isOwn, originOf, parse, targetOf } from './modules.js';

const LINE_WIDTH = 120;

/**
 * @typedef {{ module: string, name: string, alias: string, isType: boolean }} Binding
 * @typedef {{ content: string, imports: string[] }} Copy
 */

/**
 * Without an extension, which is the one form that every bundler resolves.
 * @type {(module: string) => string}
 */
export const withoutExtension = (module) => module.replace(/\.tsx?$/, '');

/** @type {(module: string, from: string) => string} */
function specifierFor(module, from) {
  if (!isOwn(module)) return module;
  const path = posix.relative(posix.dirname(from), withoutExtension(module));
  return path.startsWith('.') ? path : `./${path}`;
}

/** @type {(statement: ts.ImportDeclaration | ts.ExportDeclaration, target: string) => Binding[]} */
function bindingsOf(statement, target) {
  const isImport = ts.isImportDeclaration(statement);
  const clause = isImport ? statement.importClause?.namedBindings : statement.exportClause;
  const allTypes = Boolean(isImport ? statement.importClause?.isTypeOnly : statement.isTypeOnly);
  if (!clause || (isImport && statement.importClause?.name)) {
    throw new Error(`The registry cannot follow \`${statement.getText()}\`. Name what it takes.`);
  }
  if (!('elements' in clause)) return [{ module: target, name: '*', alias: clause.name.text, isType: allTypes }];
  return clause.elements.map(({ name, propertyName = name, isTypeOnly }) => ({
    ...originOf(target, propertyName.text),
    alias: name.text,
    isType: allTypes || isTypeOnly,
  }));
}

/**
 * Statements for the bindings of one module.
 * @type {(keyword: string, bindings: Binding[], from: string) => string[]}
 */
function print(keyword, bindings, from) {
  const named = bindings.filter(({ name }) => name !== '*');
  const lines = bindings
    .filter(({ name }) => name === '*')
    .map(({ alias, isType }) => `${keyword}${isType ? ' type' : ''} * as ${alias} from '${from}';`);
  if (named.length === 0) return lines;
  const allTypes = named.every(({ isType }) => isType);
  const start = allTypes ? `${keyword} type` : keyword;
  const names = named.map(
    ({ name, alias, isType }) => `${isType && !allTypes ? 'type ' : ''}${name}${alias === name ? '' : ` as ${alias}`}`,
  );
  const line = `${start} { ${names.join(', ')} } from '${from}';`;
  return [...lines, line.length <= LINE_WIDTH ? line : `${start} {\n  ${names.join(',\n  ')},\n} from '${from}';`];
}

/** @type {(module: string) => Copy} */
export function copyOf(module) {
  const { text, statements } = parse(module);
  /**
   * One statement for each keyword and module, in the place where that is first needed.
   * @type {Map<string, Binding[]>}
   */
  const groups = new Map();
  /** @type {(string | (() => string[]))[]} */
  const pieces = [];
  const imports = new Set();
  let at = 0;

  for (const statement of statements) {
    if (!(ts.isImportDeclaration(statement) || ts.isExportDeclaration(statement)) || !statement.moduleSpecifier) {
      continue;
    }
    const target = targetOf(statement.moduleSpecifier);
    if (!isOwn(target)) {
      imports.add(target);
      continue;
    }
    const keyword = ts.isImportDeclaration(statement) ? 'import' : 'export';
    pieces.push(text.slice(at, statement.getStart()));
    at = text.indexOf('\n', statement.end) + 1;
    for (const binding of bindingsOf(statement, target)) {
      const key = `${keyword} ${binding.module}`;
      const group = groups.get(key) ?? [];
      if (group.length === 0) pieces.push(() => print(keyword, group, specifierFor(binding.module, module)));
      groups.set(key, group);
      group.push(binding);
      imports.add(binding.module);
    }
  }

  const head = pieces.map((piece) => (typeof piece === 'string' ? piece : `${piece().join('\n')}\n`));
  return { content: head.join('') + text.slice(at), imports: [...imports] };
}
