import { fileURLToPath } from 'node:url';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

const path = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url));

/** Shared by Storybook and the tests. Package names point at the source, so that neither needs a build. */
export default defineConfig({
  plugins: [react()],
  // It finds its WebAssembly beside its own files, which bundling would leave behind.
  optimizeDeps: { exclude: ['@electric-sql/pglite'] },
  resolve: {
    alias: [
      { find: /^rolltop$/, replacement: path('packages/components/src/index.ts') },
      { find: /^rolltop\/styles\.css$/, replacement: path('packages/components/src/styles.css') },
      { find: /^@rolltop\/(\w+)\/(internal.*)$/, replacement: path('packages/$1/src/$2.ts') },
      { find: /^@?rolltop\/(\w+)$/, replacement: path('packages/$1/src/index.ts') },
      { find: /^#(docs|samples|test)\//, replacement: path('$1/') },
      { find: /^#storybook\//, replacement: path('.storybook/') },
    ],
  },
});
