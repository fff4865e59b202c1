import { join } from 'node:path';
import { withCompilerOptions } from 'react-docgen-typescript';
import { expect, test } from 'vitest';
import storybook from '../.storybook/main.ts';
import { compilerOptions, root } from './docs-manual.js';

test("a table of props shows each one's @defaultValue", () => {
  const reader = withCompilerOptions(compilerOptions(), storybook.typescript.reactDocgenTypescriptOptions);
  const [{ props }] = reader.parse(join(root, 'packages/components/src/forms/form/form-section.tsx'));
  expect(props.span.defaultValue?.value).toBe('12');
  expect(props.collapsible.defaultValue?.value).toBe('false');
  expect(props.title.defaultValue).toBe(null);
});
