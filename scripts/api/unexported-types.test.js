import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { compilerOptions, root } from '../docs-manual.js';
import { unexportedTypes } from './unexported-types.js';

const pathOf = (file) => join(root, file).replaceAll('\\', '/');
const entries = ['validation', 'core', 'hooks', 'components'].map((layer) => pathOf(`packages/${layer}/src/index.ts`));
const withoutCore = entries.filter((entry) => !entry.endsWith('core/src/index.ts'));

test('an entry exports every type that a public signature names', { timeout: 120_000 }, () => {
  const program = ts.createProgram(entries, compilerOptions());
  expect(unexportedTypes(program, entries)).toEqual([]);
  // Left without core's entry, the hooks name types that nothing exports.
  expect(unexportedTypes(program, withoutCore)).toContainEqual(expect.stringMatching(/^Converter in /));
});
