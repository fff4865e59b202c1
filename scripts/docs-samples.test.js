import { basename, dirname, join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { compilerOptions, FENCE, manualPages, read, root } from './docs-manual.js';
import { programWithTexts } from './program-with-texts.js';

const LANGUAGES = ['ts', 'tsx', 'typescript', 'js', 'jsx', 'javascript'];

/** Each sample is a module by itself. One that starts with `// name.ts` can be imported by the others on its page. */
function samplesOf(page, text) {
  return [...text.matchAll(FENCE)]
    .filter(([, , language]) => LANGUAGES.includes(language))
    .map(({ 2: language, 3: code, index }) => {
      const line = text.slice(0, index).split('\n').length;
      const name = /^\/\/ ([\w.-]+\.tsx?)\n/.exec(code)?.[1] ?? `line-${line}.${language.endsWith('x') ? 'tsx' : 'ts'}`;
      return { page, line, code, file: join(root, dirname(page), `${basename(page)}.samples`, name) };
    });
}

function errorsIn(samples) {
  const options = { ...compilerOptions(), moduleDetection: ts.ModuleDetectionKind.Force };
  // A sample may import a hook from where `shadcn` copies it.
  options.paths = { ...options.paths, '@/lib/rolltop/hooks/*': ['./packages/hooks/src/*'] };
  const codes = new Map(samples.map(({ file, code }) => [file, code]));
  const program = programWithTexts([...codes.keys()], options, codes);
  return samples.flatMap(({ page, line, file }) => {
    const source = program.getSourceFile(file);
    return [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)].map(
      ({ start, messageText }) =>
        `${page}:${line + 1 + source.getLineAndCharacterOfPosition(start).line} ${ts.flattenDiagnosticMessageText(messageText, ' ')}`,
    );
  });
}

test('every code sample in the manual and the README compiles', { timeout: 300_000 }, () => {
  const samples = ['README.md', ...manualPages()].flatMap((page) => samplesOf(page, read(page)));
  // It goes through the same run, to show that the kit's types reach the samples.
  const wrong = samplesOf('wrong.mdx', "```tsx\nimport { Button } from 'rolltop';\n<Button variant='loud' />;\n```");
  expect(samples.map(({ page }) => page)).toContain('README.md');
  expect(samples.map(({ page }) => page)).toContain('docs/getting-started.md');
  expect(errorsIn([...samples, ...wrong])).toEqual([expect.stringMatching(/^wrong\.mdx:3 .*"loud"/)]);
});
