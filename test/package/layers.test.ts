import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createProject, tarballs } from './project.js';
import { run } from './run.js';

const render = (element) => `
  import { createElement } from 'react';
  import { renderToString } from 'react-dom/server';
  console.log(renderToString(${element}));`;

const LAYERS = {
  validation: {
    script: `console.log(layer.parseRules('required|email').validate('ada@').issues[0].code);`,
    prints: /^email\n$/,
    brings: ['validation'],
    react: false,
  },
  core: {
    script: `
      const { sheet } = await layer.importCsv(new TextEncoder().encode('port,berths\\nBergen,4'));
      const pilot = layer.createViewModel({ email: layer.field.text({ rules: 'email', initial: 'ada@' }) });
      console.log(layer.exportCsv(sheet), (await pilot.save(() => {})).saved);`,
    prints: /Bergen,4\s+false\n$/,
    brings: ['core', 'validation'],
    react: false,
  },
  hooks: {
    script: render(`createElement(() => layer.usePagination({ pageCount: 3 }).pages.join())`),
    prints: /^0,1,2\n$/,
    brings: ['core', 'hooks', 'validation'],
    react: true,
  },
  components: {
    script: `import.meta.resolve('@rolltop/components/styles.css');
      ${render(`createElement(layer.List, { 'aria-label': 'Ports', items: ['Porto', 'Bergen'] })`)}`,
    prints: /^<div.*rolltop-list-root.*Porto.*Bergen/,
    brings: ['components', 'core', 'hooks', 'validation'],
    react: true,
  },
};

test.each(Object.keys(LAYERS))('@rolltop/%s installs by itself and runs in Node', async (name) => {
  const { script, prints, brings, react } = LAYERS[name];
  // An override stands in for a registry: it is used only if the package itself asks for that layer.
  const others = Object.keys(LAYERS).filter((layer) => layer !== name);
  const overrides = Object.fromEntries(others.map((layer) => [`@rolltop/${layer}`, `file:${tarballs[layer]}`]));
  const app = await createProject([], [tarballs[name]], { overrides });

  expect(readdirSync(join(app, 'node_modules/@rolltop'))).toEqual(brings);
  expect(existsSync(join(app, 'node_modules/react'))).toBe(react);
  const code = `import * as layer from '@rolltop/${name}';\n${script}`;
  expect(await run('node', ['--input-type=module', '--eval', code], app)).toMatch(prints);
});
