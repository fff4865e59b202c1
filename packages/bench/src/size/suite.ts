import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { transform } from 'lightningcss';
import { bundleOf } from '../../../../scripts/control-sizes.js';
import { printLimits, printTable } from '../harness/report.js';

function stylesheetSize(name: string): number {
  const filename = fileURLToPath(new URL(`../../../components/dist/${name}`, import.meta.url));
  return gzipSync(transform({ filename, code: readFileSync(filename), minify: true }).code).length;
}

export async function runSizeSuite(): Promise<void> {
  process.env.NODE_ENV = 'production';
  const components = Object.keys(await import('@rolltop/components')).filter((name) => /^[A-Z]/.test(name));
  const sizes = new Map<string, number>();
  for (const name of components.sort()) sizes.set(name, (await bundleOf(name)).gzipSize / 1000);
  for (const name of ['styles.css', 'collections.css']) sizes.set(name, stylesheetSize(name) / 1000);
  printTable(
    ['Import', 'kB'],
    [...sizes].map(([name, size]) => [name, size.toFixed(1)]),
  );
  const value = sizes.get('Table')! + sizes.get('collections.css')!;
  printLimits([{ work: 'Table with collections.css', value, atMost: 54, unit: 'kB' }]);
}
