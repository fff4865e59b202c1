// An ESLint rule: no two files, and no two features, import each other, even through others or for types alone.
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import ts from 'typescript';
import { isShippedCode } from '../shipped.js';

/** @typedef {Map<string, Set<string>>} Graph What each file or feature imports. */

/** How long, in ms, one reading of the files serves. An editor keeps ESLint running while the files change. */
const GRAPH_LIFETIME = 30_000;

/** @type {(path: string) => string} */
const withoutExtension = (path) => path.replace(/\.(js|tsx?)$/, '');

/**
 * The module that a relative import names, as a path from the layer's `src`.
 * @type {(from: string, specifier: string) => string}
 */
const resolveImport = (from, specifier) => withoutExtension(join(dirname(from), specifier));

/** @type {(source: string) => Graph} */
function readImports(source) {
  const paths = readdirSync(source, { recursive: true, encoding: 'utf8' }).filter(isShippedCode);
  const files = paths.filter((path) => statSync(join(source, path)).isFile());
  return new Map(
    files.map((path) => {
      const { importedFiles } = ts.preProcessFile(readFileSync(join(source, path), 'utf8'));
      const specifiers = importedFiles.map(({ fileName }) => fileName).filter((name) => name.startsWith('.'));
      return [withoutExtension(path), new Set(specifiers.map((specifier) => resolveImport(path, specifier)))];
    }),
  );
}

/** @type {(files: Graph, featureOf: (path: string) => string) => Graph} */
function groupByFeature(files, featureOf) {
  /** @type {Graph} */
  const features = new Map();
  for (const [file, imports] of files) {
    const imported = features.get(featureOf(file)) ?? new Set();
    for (const path of imports) imported.add(featureOf(path));
    features.set(featureOf(file), imported);
  }
  return features;
}

/**
 * The shortest chain of imports from one node to another, with both ends.
 * @type {(graph: Graph, from: string, to: string) => string[] | undefined}
 */
function findChain(graph, from, to) {
  const chains = new Map([[from, [from]]]);
  for (const [node, chain] of chains) {
    if (node === to) return chain;
    for (const next of graph.get(node) ?? []) {
      if (!chains.has(next)) chains.set(next, [...chain, next]);
    }
  }
  return undefined;
}

/** @type {Map<string, { files: Graph, features: Graph, readAt: number }>} */
const readings = new Map();

/** @type {(source: string, featureOf: (path: string) => string) => { files: Graph, features: Graph }} */
function importsIn(source, featureOf) {
  const previous = readings.get(source);
  if (previous && Date.now() - previous.readAt < GRAPH_LIFETIME) return previous;
  const files = readImports(source);
  const reading = { files, features: groupByFeature(files, featureOf), readAt: Date.now() };
  readings.set(source, reading);
  return reading;
}

/**
 * Its options are `source`, the layer's `src` folder, and `featureDepth`, how many folders name a feature.
 * @type {import('eslint').Rule.RuleModule}
 */
export const noCycles = {
  meta: {
    type: 'problem',
    schema: [{ type: 'object', required: ['source', 'featureDepth'] }],
    messages: { cycle: 'This import closes a cycle of {{kind}}: {{chain}}. Move what both need to one of them.' },
  },
  create(context) {
    const [{ source, featureDepth }] = context.options;
    /** @type {(path: string) => string} */
    const featureOf = (path) => path.split(sep).slice(0, featureDepth).join(sep);
    const file = withoutExtension(relative(source, context.filename));
    const { files, features } = importsIn(source, featureOf);

    /** @type {NonNullable<import('eslint').Rule.RuleListener['ImportDeclaration']>} */
    function check({ source: literal }) {
      if (typeof literal?.value !== 'string' || !literal.value.startsWith('.')) return;
      const imported = resolveImport(file, literal.value);
      const isSameFeature = featureOf(imported) === featureOf(file);
      const chain = isSameFeature
        ? findChain(files, imported, file)
        : findChain(features, featureOf(imported), featureOf(file));
      if (!chain) return;
      const data = { kind: isSameFeature ? 'files' : 'features', chain: [chain.at(-1), ...chain].join(' → ') };
      context.report({ node: literal, messageId: 'cycle', data });
    }

    return { 'ImportDeclaration, ExportNamedDeclaration, ExportAllDeclaration': check };
  },
};
