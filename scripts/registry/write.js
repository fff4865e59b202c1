import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { registryItems } from './items.js';

/**
 * Replaces a folder with the shadcn registry: `<name>.json` for each item, and `registry.json` to list them.
 * @param {string} folder
 */
export function writeRegistry(folder) {
  const items = registryItems();
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  for (const item of items) writeFileSync(join(folder, `${item.name}.json`), JSON.stringify(item));
  const listed = items.map((item) => ({ ...item, files: item.files.map(({ content, ...file }) => file) }));
  writeFileSync(join(folder, 'registry.json'), JSON.stringify({ name: 'rolltop', homepage: '../', items: listed }));
}
