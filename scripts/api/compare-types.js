// Finds what a type has lost since a release. Assignability alone cannot: it passes a type that has lost an optional
// prop or a narrowed parameter of a method, and it refuses two declarations of the same generic type.
import ts from 'typescript';

/**
 * Who makes the values of a type: the app, the kit, or either, as for a type that is exported by itself.
 * @typedef {'app' | 'kit' | 'either'} Maker
 * @typedef {(released: ts.Type, current: ts.Type, maker: Maker, path: string) => string[]} Compare
 */

/** @type {Record<Maker, Maker>} */
const OTHER_SIDE = { app: 'kit', kit: 'app', either: 'either' };

/** How often one declaration may stand inside itself before the comparison goes no deeper. */
const MAX_NESTING = 2;

/** How many problems are kept for one type. Without a limit, each would be repeated for every way to reach it. */
const MAX_PROBLEMS = 20;

const { TypeFlags, SymbolFlags, ObjectFlags } = ts;

/** @type {(symbol: ts.Symbol) => boolean} */
const isOptional = (symbol) => (symbol.flags & SymbolFlags.Optional) !== 0;

/** @type {(type: ts.Type) => readonly ts.Type[]} */
const membersOf = (type) => (type.isUnion() ? type.types : [type]);

/** @type {(type: ts.Type) => boolean} */
const isNullish = (type) => (type.flags & (TypeFlags.Null | TypeFlags.Undefined)) !== 0;

/** @type {(type: ts.Type) => boolean} */
const takesAnything = (type) => (type.flags & (TypeFlags.Any | TypeFlags.Unknown)) !== 0;

/** @type {(type: ts.Type) => type is ts.ObjectType} */
const isObject = (type) => (type.flags & TypeFlags.Object) !== 0;

/** @type {(type: ts.Type) => type is ts.TypeReference} */
const isReference = (type) => isObject(type) && (type.objectFlags & ObjectFlags.Reference) !== 0;

/** @type {(type: ts.Type) => boolean} */
const hasMembers = (type) => isObject(type) || type.isIntersection();

/**
 * Whoever makes a ref, the kit fills it.
 * @type {(type: ts.Type) => boolean}
 */
const isRef = (type) => type.getSymbol()?.name === 'RefObject';

/** @type {(parameter: ts.Symbol) => boolean} */
function isRequiredParameter({ valueDeclaration: node }) {
  return Boolean(node && ts.isParameter(node) && !node.questionToken && !node.initializer && !node.dotDotDotToken);
}

/** The kinds of value that a program must tell apart before it can use one. */
const KINDS = [
  TypeFlags.StringLike,
  TypeFlags.NumberLike,
  TypeFlags.BooleanLike,
  TypeFlags.BigIntLike,
  TypeFlags.Null,
  TypeFlags.Undefined,
];

/**
 * Objects and generic types have none of the kinds, and so count as one more.
 * @type {(type: ts.Type) => ts.TypeFlags | undefined}
 */
const kindOf = (type) => KINDS.find((kind) => type.flags & kind);

/** @type {(results: string[][]) => string[] | undefined} */
const fewest = (results) => results.toSorted((a, b) => a.length - b.length)[0];

/**
 * Gives a function that lists the ways in which a current type breaks programs written against the released one.
 * @type {(program: ts.Program) => Compare}
 */
export function createComparer(program) {
  const checker = program.getTypeChecker();
  /** @type {Map<ts.Type, Map<ts.Type, Map<Maker, string[]>>>} The problems of each pair, without the path to it. */
  const results = new Map();
  /**
   * The declarations of the released types that are being compared, outermost first.
   * @type {(ts.Symbol | undefined)[]}
   */
  const enclosing = [];

  /** @type {Compare} */
  function compare(released, current, maker, path) {
    if (released === current) return [];
    const byCurrent = results.get(released) ?? new Map();
    const byMaker = byCurrent.get(current) ?? new Map();
    results.set(released, byCurrent.set(current, byMaker));
    if (!byMaker.has(maker)) {
      // A type that contains itself passes while it is being compared.
      byMaker.set(maker, []);
      byMaker.set(maker, compareKinds(released, current, maker, '').slice(0, MAX_PROBLEMS));
    }
    return byMaker.get(maker).map((/** @type {string} */ problem) => path + problem);
  }

  /** @type {Compare} */
  function compareKinds(released, current, maker, path) {
    const changed = () => [`${path} was ${checker.typeToString(released)}, and is ${checker.typeToString(current)}`];
    if (takesAnything(released)) return maker === 'kit' || takesAnything(current) ? [] : changed();
    if (takesAnything(current)) return maker === 'kit' ? changed() : [];
    if (released.isUnion() || current.isUnion()) return compareUnions(released, current, maker, path);
    if (isReference(released) && isReference(current) && isSameContainer(released, current)) {
      return compareEach(
        checker.getTypeArguments(released),
        checker.getTypeArguments(current),
        isRef(released) ? 'kit' : maker,
        path,
      );
    }
    const releasedParts = partsOf(released);
    const currentParts = partsOf(current);
    if (releasedParts || currentParts) {
      const isSameKind = released.flags === current.flags && releasedParts && currentParts;
      return isSameKind ? compareEach(releasedParts, currentParts, 'either', path) : changed();
    }
    if (hasMembers(released) && hasMembers(current)) return compareUnlessRepeated(released, current, maker, path);
    return checker.isTypeAssignableTo(released, current) && !(maker === 'kit' && released.isLiteral()) ? [] : changed();
  }

  /**
   * Whether both are the same kind of ref, or of array, promise or the like, so that only their contents can differ.
   * @type {(released: ts.TypeReference, current: ts.TypeReference) => boolean}
   */
  function isSameContainer(released, current) {
    if (released.target !== current.target) return false;
    const file = released.getSymbol()?.declarations?.[0]?.getSourceFile();
    return !file || isRef(released) || program.isSourceFileDefaultLibrary(file);
  }

  /**
   * The types that a generic type is made of, while it cannot be worked out. Other types have no parts.
   * @type {(type: ts.Type) => readonly ts.Type[] | undefined}
   */
  function partsOf(type) {
    /** @type {(nodes: (ts.TypeNode | undefined)[]) => ts.Type[]} */
    const typesOf = (nodes) => nodes.flatMap((node) => (node ? [checker.getTypeFromTypeNode(node)] : []));
    if (type.flags & TypeFlags.TypeParameter) return [type.getConstraint() ?? checker.getUnknownType()];
    if (type.isIndexType()) return [type.type];
    if (type.flags & TypeFlags.Substitution) return [/** @type {ts.SubstitutionType} */ (type).baseType];
    if (type.flags & TypeFlags.TemplateLiteral) return /** @type {ts.TemplateLiteralType} */ (type).types;
    if (type.flags & TypeFlags.IndexedAccess) {
      const { objectType, indexType } = /** @type {ts.IndexedAccessType} */ (type);
      return [objectType, indexType];
    }
    if (type.flags & TypeFlags.Conditional) {
      const { node } = /** @type {ts.ConditionalType} */ (type).root;
      return typesOf([node.extendsType, node.trueType, node.falseType]);
    }
    const node = type.getSymbol()?.declarations?.[0];
    const isUnresolved = type.getProperties().length === 0 && checker.getIndexInfosOfType(type).length === 0;
    if (node && ts.isMappedTypeNode(node) && isUnresolved) return typesOf([node.typeParameter.constraint, node.type]);
    return undefined;
  }

  /** @type {(released: readonly ts.Type[], current: readonly ts.Type[], maker: Maker, path: string) => string[]} */
  function compareEach(released, current, maker, path) {
    return released.flatMap((type, index) => compare(type, current[index] ?? checker.getNeverType(), maker, path));
  }

  /**
   * A union may gain members, such as a new reason for a change. But a result may not gain a new kind of value, such as
   * null, or a number beside strings.
   * @type {Compare}
   */
  function compareUnions(released, current, maker, path) {
    const before = membersOf(released);
    const after = membersOf(current);
    const lost = before.flatMap((member) => {
      if (after.includes(member) || (maker === 'kit' && isNullish(member))) return [];
      const candidates = after.filter((other) => hasMembers(other) === hasMembers(member));
      const problems = fewest(candidates.map((other) => compare(member, other, maker, path)));
      if (problems && (problems.length === 0 || hasMembers(member))) return problems;
      return [`${path} has lost ${checker.typeToString(member)}`];
    });
    const kinds = before.map(kindOf);
    const gained = maker === 'kit' ? after.filter((member) => !kinds.includes(kindOf(member))) : [];
    return [...lost, ...gained.map((member) => `${path} may now be ${checker.typeToString(member)}`)];
  }

  /**
   * A generic type can give new instances of itself without end, as `validator.and(…).and(…)` does.
   * @type {Compare}
   */
  function compareUnlessRepeated(released, current, maker, path) {
    const declared = released.getSymbol();
    if (declared && enclosing.filter((outer) => outer === declared).length >= MAX_NESTING) return [];
    enclosing.push(declared);
    const problems = compareObjects(released, current, maker, path);
    enclosing.pop();
    return problems;
  }

  /** @type {Compare} */
  function compareObjects(released, current, maker, path) {
    const before = propertiesOf(released);
    const after = propertiesOf(current);
    const changed = [...before].flatMap(([name, property]) => {
      const counterpart = after.get(name);
      if (!counterpart) return [`${path}.${name} is gone`];
      // Also where a hook hands options on to another, the ref is the app's.
      const propertyMaker = name === 'apiRef' ? 'app' : maker;
      return compare(
        checker.getTypeOfSymbol(property),
        checker.getTypeOfSymbol(counterpart),
        propertyMaker,
        `${path}.${name}`,
      );
    });
    const newlyRequired = [...after]
      .filter(([name, property]) => maker === 'app' && !before.has(name) && !isOptional(property))
      .map(([name]) => `${path}.${name} is new, and required`);
    const indexes = checker.getIndexInfosOfType(released).flatMap(({ keyType, type }) => {
      const counterpart = checker.getIndexInfosOfType(current).find((info) => info.keyType === keyType);
      return counterpart ? compare(type, counterpart.type, maker, `${path}[]`) : [`${path}[] is gone`];
    });
    return [
      ...changed,
      ...newlyRequired,
      ...indexes,
      ...compareOverloads(released.getCallSignatures(), current.getCallSignatures(), maker, path),
      ...compareOverloads(released.getConstructSignatures(), current.getConstructSignatures(), maker, path),
    ];
  }

  /** @type {(type: ts.Type) => Map<string, ts.Symbol>} */
  function propertiesOf(type) {
    return new Map(type.getProperties().map((property) => [checker.symbolToString(property), property]));
  }

  /** @type {(released: readonly ts.Signature[], current: readonly ts.Signature[], maker: Maker, path: string) => string[]} */
  function compareOverloads(released, current, maker, path) {
    return released.flatMap(
      (signature) =>
        fewest(current.map((other) => compareSignatures(signature, other, maker, path))) ?? [`${path}() is gone`],
    );
  }

  /**
   * A parameter with a default takes undefined, though its type within the function leaves that out.
   * @type {(parameter: ts.Symbol) => ts.Type}
   */
  function typeOfParameter(parameter) {
    const type = checker.getTypeOfSymbol(parameter);
    return isRequiredParameter(parameter) ? type : checker.getNullableType(type, TypeFlags.Undefined);
  }

  /** @type {(released: ts.Signature, current: ts.Signature, maker: Maker, path: string) => string[]} */
  function compareSignatures(released, current, maker, path) {
    const parameters = released.parameters.flatMap((parameter, index) => {
      const counterpart = current.parameters[index];
      const name = `${path}(${parameter.name})`;
      if (!counterpart) return [`${name} is gone`];
      return compare(typeOfParameter(parameter), typeOfParameter(counterpart), OTHER_SIDE[maker], name);
    });
    const newlyRequired = current.parameters
      .slice(released.parameters.length)
      .filter((parameter) => maker === 'kit' && isRequiredParameter(parameter))
      .map(({ name }) => `${path}(${name}) is new, and required`);
    const returnsNothing = released.getReturnType().flags & (TypeFlags.Void | TypeFlags.Null);
    const result = returnsNothing ? [] : compare(released.getReturnType(), current.getReturnType(), maker, `${path}()`);
    return [...parameters, ...newlyRequired, ...result];
  }

  return compare;
}
