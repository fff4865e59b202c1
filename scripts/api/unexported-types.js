// Finds the types that a public signature names, but that no entry exports.
import ts from 'typescript';

/** These take another type apart, so an app never holds a value of that type. */
const UTILITY_TYPES = ['Omit', 'Pick', 'Partial', 'Required', 'Readonly', 'Exclude', 'Extract'];

/**
 * Whether a type is only a building block where it stands: a base of an interface, a part of an intersection, a type whose
 * member is looked up, or a step in working a type out.
 * @type {(reference: ts.Node) => boolean}
 */
function isBuildingBlock(reference) {
  const { parent } = reference;
  if (ts.isHeritageClause(parent) || ts.isIntersectionTypeNode(parent) || ts.isIndexedAccessTypeNode(parent)) return true;
  if (ts.isTypeOperatorNode(parent) && parent.operator === ts.SyntaxKind.KeyOfKeyword) return true;
  if (ts.isTypeReferenceNode(parent) && UTILITY_TYPES.includes(parent.typeName.getText())) return true;
  if (ts.isExpressionWithTypeArguments(parent) && UTILITY_TYPES.includes(parent.expression.getText())) return true;
  return Boolean(ts.findAncestor(parent, (node) => ts.isConditionalTypeNode(node) || ts.isMappedTypeNode(node)));
}

/**
 * The parts of a node that reach its declaration file.
 * @type {(node: ts.Node) => ts.Node[]}
 */
function declaredParts(node) {
  /** @type {ts.Node[]} */
  const parts = [];
  ts.forEachChild(node, (child) => void parts.push(child));
  if (ts.isVariableDeclaration(node) && node.type) return [node.type];
  // As in `forwardRef<Element, Props>(…)`, with or without a cast.
  if (ts.isAsExpression(node)) return [node.type];
  if (ts.isCallExpression(node) && node.typeArguments) return [...node.typeArguments];
  return parts.filter((part) => !ts.isBlock(part));
}

/**
 * @param {ts.Program} program
 * @param {string[]} entries The paths of the public entries.
 * @returns {string[]} Each type's name, with the file that declares it.
 */
export function unexportedTypes(program, entries) {
  const checker = program.getTypeChecker();

  /** @type {(symbol: ts.Symbol) => ts.Symbol} */
  const resolve = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
  /** @type {(module: ts.Symbol | undefined) => ts.Symbol[]} */
  const exportsOf = (module) => (module ? checker.getExportsOfModule(module).map(resolve) : []);
  /** @type {(node: ts.Node) => boolean} */
  const isOwn = (node) => !node.getSourceFile().isDeclarationFile;

  const sources = program.getSourceFiles().filter(({ fileName }) => entries.includes(fileName));
  const exported = new Set(sources.flatMap((source) => exportsOf(checker.getSymbolAtLocation(source))));
  // A namespace, such as `rules`, stands for its functions.
  const reached = new Set(
    [...exported].flatMap((symbol) => (symbol.flags & ts.SymbolFlags.Module ? exportsOf(symbol) : [symbol])),
  );
  /** @type {Set<string>} */
  const missing = new Set();

  /** @type {(reference: ts.Node, name: ts.Node) => void} */
  function follow(reference, name) {
    const found = checker.getSymbolAtLocation(name);
    const symbol = found && resolve(found);
    const declaration = symbol?.declarations?.[0];
    if (!symbol || !declaration || !isOwn(declaration) || ts.isTypeParameterDeclaration(declaration)) return;
    reached.add(symbol);
    if (exported.has(symbol) || isBuildingBlock(reference)) return;
    missing.add(`${symbol.name} in ${declaration.getSourceFile().fileName}`);
  }

  /** @type {(node: ts.Node) => void} */
  function visit(node) {
    if (ts.isTypeReferenceNode(node)) follow(node, node.typeName);
    if (ts.isExpressionWithTypeArguments(node)) follow(node, node.expression);
    declaredParts(node).forEach(visit);
  }

  for (const { declarations = [] } of reached) {
    const hasOverloads = declarations.filter(ts.isFunctionDeclaration).length > 1;
    const declared = declarations.filter((node) => !(hasOverloads && ts.isFunctionDeclaration(node) && node.body));
    declared.filter(isOwn).forEach(visit);
  }
  return [...missing];
}
