// What the shipped code of each layer and area may import.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import globals from 'globals';
import { noCycles } from './no-cycles.js';
import { staticImports } from './static-imports.js';

/** Each imports only from those before it. */
const LAYERS = ['validation', 'core', 'hooks', 'components'];
/** Each imports only from those before it. `validation` has no areas. */
const AREAS = ['base', 'popups', 'inputs', 'collections', 'forms', 'spreadsheet', 'desktop'];

const NOT_SHIPPED = ['**/*.test.*', '**/*.stories.*', '**/examples/**'];
const DOM_GLOBALS = Object.keys(globals.browser).filter((name) => !(name in globals.node || name in globals.builtin));

const plugin = { rules: { 'no-cycles': noCycles, 'static-imports': staticImports } };

/** @type {(layer: string) => boolean} */
const hasReact = (layer) => LAYERS.indexOf(layer) >= LAYERS.indexOf('hooks');

/** @type {(layer: string) => { regex: string, message: string }[]} */
function forbiddenIn(layer) {
  const ownAndLater = LAYERS.slice(LAYERS.indexOf(layer)).join('|');
  const patterns = [
    {
      regex: `^(rolltop($|/)|#|node:|@rolltop/(${ownAndLater})|(\\.\\./)+(packages/)?\\w+/src/)`,
      message: 'A layer imports only the layers above it, as @rolltop/<layer>.',
    },
    { regex: '\\.css$', message: 'CSS is imported by styles.css alone.' },
    { regex: '^(\\.\\./)+(index\\.js|internal)', message: 'Within a layer, import the file and not the entry.' },
  ];
  if (!hasReact(layer)) {
    patterns.push({ regex: '^react(-dom)?($|/)', message: `${layer} runs without React.` });
  }
  if (layer === 'components') {
    patterns.push({ regex: '^@rolltop/\\w+/', message: "Components use only what an app's own skin can import." });
  }
  return patterns;
}

/** @type {(layer: string) => import('eslint').Linter.Config} */
function layerConfig(layer) {
  const source = fileURLToPath(new URL(`../../packages/${layer}/src`, import.meta.url));
  return {
    files: [`packages/${layer}/src/**/*.{ts,tsx}`],
    ignores: NOT_SHIPPED,
    plugins: { rolltop: plugin },
    rules: {
      'no-restricted-imports': ['error', { patterns: forbiddenIn(layer) }],
      'no-restricted-globals': hasReact(layer) ? 'off' : ['error', ...DOM_GLOBALS],
      'rolltop/static-imports': 'error',
      'rolltop/no-cycles': ['error', { source, featureDepth: layer === 'validation' ? 1 : 2 }],
      '@typescript-eslint/explicit-module-boundary-types': 'error',
    },
  };
}

/**
 * The names that a layer's public entry exports from some areas.
 * @type {(layer: string, areas: string[]) => string[]}
 */
function exportsFrom(layer, areas) {
  const entry = readFileSync(new URL(`../../packages/${layer}/src/index.ts`, import.meta.url), 'utf8');
  return [...entry.matchAll(/export ([^;]+) from '\.\/(\w+)\//g)]
    .filter(([, , area = '']) => areas.includes(area))
    .flatMap(([, names = '']) => names.match(/\w+(?=,|\s*\}|$)/g) ?? []);
}

/** @type {(layer: string, area: string) => import('eslint').Linter.Config} */
function areaConfig(layer, area) {
  const laterAreas = AREAS.slice(AREAS.indexOf(area) + 1);
  const order = `An area imports only from those before it: ${AREAS.join(', ')}.`;
  const patterns = laterAreas.map((later) => ({
    regex: `^((\\.\\./)+${later}/|@rolltop/core/internal/${later}$)`,
    message: `${area} cannot import from ${later}. ${order}`,
  }));
  const paths = ['core', 'hooks']
    .map((entry) => ({ name: `@rolltop/${entry}`, importNames: exportsFrom(entry, laterAreas), message: order }))
    .filter(({ importNames }) => importNames.length > 0);
  return {
    files: [`packages/${layer}/src/${area}/**/*.{ts,tsx}`],
    ignores: NOT_SHIPPED,
    rules: { 'no-restricted-imports': ['error', { paths, patterns: [...forbiddenIn(layer), ...patterns] }] },
  };
}

export const layerConfigs = [
  ...LAYERS.map(layerConfig),
  ...LAYERS.slice(1).flatMap((layer) => AREAS.map((area) => areaConfig(layer, area))),
];
