import { fileURLToPath } from 'node:url';
import type { StorybookConfig } from '@storybook/react-vite';
import remarkGfm from 'remark-gfm';
import { writeRegistry } from '../scripts/registry/write.js';
import { pageLinks } from './page-links.js';

/** The reader knows only the `@default` tag, and its filter is the one place where it hands over each prop. */
function showDefault(prop: { defaultValue: unknown; tags?: { defaultValue?: string } }): void {
  const value = prop.tags?.defaultValue;
  // Without `computed`, Storybook would put quotes around the default of every string prop.
  if (value) prop.defaultValue = { value: value.replaceAll('`', ''), computed: false };
}

const config: StorybookConfig = {
  framework: '@storybook/react-vite',
  stories: ['../packages/*/src/**/*.stories.tsx', '../packages/*/src/**/*.mdx', '../docs/storybook/*.mdx'],
  addons: [
    {
      name: '@storybook/addon-docs',
      options: { mdxPluginOptions: { mdxCompileOptions: { remarkPlugins: [remarkGfm] } } },
    },
    '@storybook/addon-a11y',
    '@storybook/addon-vitest',
  ],
  staticDirs(folders = []) {
    const registry = fileURLToPath(new URL('dist/registry', import.meta.url));
    writeRegistry(registry);
    return [...folders, { from: registry, to: '/r' }];
  },
  viteFinal: (vite) => ({ ...vite, plugins: [...(vite.plugins ?? []), pageLinks()] }),
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  features: { sidebarOnboardingChecklist: false },
  typescript: {
    // Slower than the default reader, but it follows the option types that props inherit from the hooks.
    reactDocgen: 'react-docgen-typescript',
    reactDocgenTypescriptOptions: {
      include: ['packages/{hooks,components}/src/**/*.tsx'],
      exclude: ['**/*.{test,stories}.tsx'],
      shouldExtractLiteralValuesFromEnum: true,
      shouldRemoveUndefinedFromOptional: true,
      shouldIncludePropTagMap: true,
      propFilter(prop) {
        showDefault(prop);
        return !prop.parent?.fileName.includes('node_modules');
      },
    },
  },
};

export default config;
