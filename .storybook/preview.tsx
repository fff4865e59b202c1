import type { Preview } from '@storybook/react-vite';
import { RolltopProvider } from 'rolltop';
import 'rolltop/styles.css';

const choice = (title: string, items: string[]): object => ({ toolbar: { title, items, dynamicTitle: true } });

const preview: Preview = {
  globalTypes: {
    theme: choice('Theme', ['light', 'dark']),
    density: choice('Density', ['compact', 'regular', 'touch']),
    direction: choice('Direction', ['ltr', 'rtl']),
    locale: choice('Locale', ['en-US', 'es-ES', 'de-DE']),
  },
  initialGlobals: { theme: 'light', density: 'regular', direction: 'ltr', locale: 'en-US' },
  parameters: {
    layout: 'fullscreen',
    a11y: { test: 'error' },
    options: {
      storySort: {
        order: [
          'Showcase',
          ['Gazetteer', 'Sign In', 'How it is built'],
          'Start',
          ['Getting started', 'Concepts', 'Coming from JavaFX', 'Limits'],
          'Collections',
          [
            'Table',
            ['Cities'],
            'Columns',
            'Editing',
            'Filters and pages',
            'Summaries',
            'Rows on a server',
            'Tree',
            'List',
          ],
          'Spreadsheet',
          'Forms',
          'Inputs',
          'Buttons',
          'Popups',
          'Navigation',
          'Desktop',
          'Validation',
          'Guides',
        ],
      },
    },
  },
  decorators: [
    (Story, { globals, viewMode, parameters }) => (
      <RolltopProvider
        theme={globals.theme}
        density={globals.density}
        direction={globals.direction}
        locale={globals.locale}
        style={{
          padding: parameters.padding ?? 16,
          boxSizing: 'border-box',
          minHeight: viewMode === 'story' ? '100vh' : undefined,
        }}
      >
        {viewMode === 'story' && <style>{`:root { color-scheme: ${globals.theme} }`}</style>}
        <Story />
      </RolltopProvider>
    ),
  ],
};

export default preview;
