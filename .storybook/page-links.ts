import { relative } from 'node:path';
import { normalizePath, type Plugin } from 'vite';
import { LINK_OR_CODE, linkedFile, pageIds, read, root } from '../scripts/docs-manual.js';

/**
 * Turns a page's relative links into Storybook's addresses. Storybook cannot show a file that is not a page, such as a
 * source file, so a link to one becomes its label.
 */
export function toStorybookLinks(page: string, text: string, ids: ReadonlyMap<string, string>): string {
  return text.replace(LINK_OR_CODE, (match, label?: string, target?: string) => {
    if (label === undefined || target === undefined || match.startsWith('!')) return match;
    const file = linkedFile(page, target);
    if (file === undefined) return match;
    const id = ids.get(file);
    if (id === undefined) return label;
    const anchor = /#.*/.exec(target)?.[0] ?? '';
    return `[${label}](?path=/docs/${id}--docs${anchor})`;
  });
}

/** Lets the manual link its pages by file, so that the same links work on a git host and in Storybook. */
export function pageLinks(): Plugin {
  return {
    name: 'rolltop:page-links',
    // Vite's own loader would otherwise answer first for `?raw`.
    enforce: 'pre',
    load: {
      filter: { id: /\.(mdx|md\?raw)$/ },
      handler(id) {
        const file = id.replace(/\?raw$/, '');
        const page = normalizePath(relative(root, file));
        const text = toStorybookLinks(page, read(page), pageIds());
        return id === file ? text : `export default ${JSON.stringify(text)};`;
      },
    },
  };
}
