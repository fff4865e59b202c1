// Tests and examples import the packages by the names that an app uses, which point at the source.
const paths = {
  rolltop: ['../../packages/components/src/index.ts'],
  'rolltop/styles.css': ['../../packages/components/src/styles.css'],
  'rolltop/*': ['../../packages/*/src/index.ts'],
  '#samples/*': ['../../samples/*'],
  '#storybook/*': ['../../.storybook/*'],
  '#test/*': ['../../test/*'],
};

export default {
  ignoreExportsUsedInFile: { interface: true, type: true },
  ignoreDependencies: ['rolltop'],
  workspaces: {
    '.': {
      paths: Object.fromEntries(Object.entries(paths).map(([name, [path]]) => [name, [path.replace('../..', '.')]])),
      entry: [
        'scripts/*.js',
        'scripts/api/report.js',
        'entries/*',
        'docs/examples/*',
        'test/package/**',
        '.storybook/registry-items.tsx',
      ],
      // These apps are put together outside the checkout, with packages of their own.
      ignore: ['test/package/{app,copier,next}/**'],
      // The package test runs the first two by name. The last is the copy that Storybook brings.
      ignoreDependencies: ['@arethetypeswrong/cli', 'publint', 'react-docgen-typescript'],
    },
    'packages/*': {
      paths,
      entry: [
        'src/{index,internal}.ts',
        'src/internal/*.ts',
        'src/**/*.{test,stories}.{ts,tsx}',
        'src/**/examples/*-types.{ts,tsx}',
      ],
    },
    'packages/bench': {
      // Each contender is bundled by its file name.
      entry: ['run.js', 'src/run.ts', 'src/*/*.tsx'],
      // Glide Data Grid asks for these as peers.
      ignoreDependencies: ['lodash', 'marked', 'react-responsive-carousel'],
    },
  },
};
