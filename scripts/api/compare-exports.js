import { join } from 'node:path';
import ts from 'typescript';
import { compilerOptions, root } from '../docs-manual.js';
import { programWithTexts } from '../program-with-texts.js';
import { createComparer } from './compare-types.js';

/** Where the declarations that are given as text appear to lie. */
const TEXT_FOLDER = join(root, 'scripts/api/declarations');

/** @type {(name: string) => string} */
export const declarationFile = (name) => join(TEXT_FOLDER, `${name}.d.ts`);

/** @type {(symbol: ts.Symbol) => boolean} */
const isTypeOnly = ({ declarations = [] }) => declarations.some(ts.isTypeOnlyImportOrExportDeclaration);

/**
 * Lists what has gone or narrowed between pairs of modules.
 * @param {{ name: string, released: string, current: string }[]} modules The path of each version of each module.
 * @param {Map<string, string>} texts The contents of the files that are not on disk, by their `declarationFile`.
 * @param {string[]} lib TypeScript's own declarations that the modules need.
 */
export function breakingChanges(modules, texts, lib = ['lib.es2023.d.ts', 'lib.dom.d.ts']) {
  const files = modules.flatMap(({ released, current }) => [released, current]);
  const program = programWithTexts(files, { ...compilerOptions(), types: [], lib }, texts);
  const checker = program.getTypeChecker();
  const compare = createComparer(program);

  /** @type {(symbol: ts.Symbol) => ts.Symbol} */
  const resolve = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);

  /** @type {(file: string) => ts.Symbol} */
  function moduleAt(file) {
    const source = program.getSourceFile(file);
    const symbol = source && checker.getSymbolAtLocation(source);
    if (!symbol) throw new Error(`${file} is not a module.`);
    return symbol;
  }

  /** @type {(released: ts.Symbol, current: ts.Symbol, path: string) => string[]} */
  function compareExport(released, current, path) {
    if (released.flags & ts.SymbolFlags.Module) return compareModules(released, current, path);
    const problems = [];
    if (released.flags & ts.SymbolFlags.Value) {
      if (!(current.flags & ts.SymbolFlags.Value)) return [`${path} is no longer a value`];
      problems.push(...compare(checker.getTypeOfSymbol(released), checker.getTypeOfSymbol(current), 'kit', path));
    }
    if (released.flags & ts.SymbolFlags.Type) {
      if (!(current.flags & ts.SymbolFlags.Type)) return [`${path} is no longer a type`];
      const before = checker.getDeclaredTypeOfSymbol(released);
      problems.push(...compare(before, checker.getDeclaredTypeOfSymbol(current), 'either', path));
    }
    return problems;
  }

  /** @type {(released: ts.Symbol, current: ts.Symbol, path: string) => string[]} */
  function compareModules(released, current, path) {
    return checker.getExportsOfModule(released).flatMap((symbol) => {
      const name = `${path}.${symbol.name}`;
      const counterpart = checker.tryGetMemberInModuleExports(symbol.name, current);
      if (!counterpart) return [`${name} is gone`];
      const isValue = resolve(symbol).flags & ts.SymbolFlags.Value;
      if (isValue && isTypeOnly(counterpart) && !isTypeOnly(symbol)) return [`${name} is no longer a value`];
      return compareExport(resolve(symbol), resolve(counterpart), name);
    });
  }

  const problems = modules.flatMap(({ name, released, current }) =>
    compareModules(moduleAt(released), moduleAt(current), name),
  );
  return [...new Set(problems)];
}
