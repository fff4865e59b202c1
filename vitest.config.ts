import { storybookTest } from '@storybook/addon-vitest/vitest-plugin';
import { playwright } from '@vitest/browser-playwright';
import { defineConfig } from 'vitest/config';
import type { BrowserConfigOptions } from 'vitest/node';
import { launchOptions } from './scripts/chromium.js';
import { findWebKit } from './scripts/webkit.js';
import { commands } from './test/commands.js';

const browser = (instances: BrowserConfigOptions['instances'] = [{ browser: 'chromium' }]): BrowserConfigOptions => ({
  enabled: true,
  headless: true,
  screenshotFailures: false,
  provider: playwright({ launchOptions: launchOptions() }),
  viewport: { width: 1100, height: 700 },
  instances,
  commands,
});

const browserTests = ['packages/{hooks,components}/src/**/*.test.{ts,tsx}', 'packages/showcase/src/**/*.test.tsx'];

// Two browsers share the work. Two pages of one browser would share its clipboard too.
const firstHalf = ['packages/{hooks,components}/src/{collections,spreadsheet}/**/*.test.{ts,tsx}'];
const twoBrowsers = browser([
  { browser: 'chromium', name: 'browser 1', include: firstHalf },
  { browser: 'chromium', name: 'browser 2', exclude: firstHalf },
]);

export default defineConfig({
  test: {
    projects: [
      {
        extends: './vite.config.ts',
        test: {
          name: 'node',
          include: ['packages/{validation,core,showcase}/src/**/*.test.ts'],
          setupFiles: ['test/seed.ts'],
          isolate: false,
          maxWorkers: '100%',
          testTimeout: 30_000,
        },
      },
      {
        extends: './vite.config.ts',
        test: {
          name: 'repository',
          include: ['scripts/**/*.test.js'],
          isolate: false,
          maxWorkers: '100%',
          testTimeout: 60_000,
        },
      },
      {
        extends: './vite.config.ts',
        // Vite reloads the page, failing the run, when it meets a dependency that it did not bundle up front. It looks
        // for them only when its cache is new, so the run that first imports another package may need repeating.
        optimizeDeps: { entries: [...browserTests, 'test/setup.ts'] },
        test: {
          name: 'browser',
          // Loading the kit's modules anew for each file took longer than most files' tests.
          isolate: false,
          include: browserTests,
          setupFiles: ['test/setup.ts'],
          env: { SEED: process.env.SEED ?? '1' },
          browser: twoBrowsers,
          fileParallelism: false,
          testTimeout: 30_000,
          expect: { poll: { timeout: 5000 } },
          sequence: { groupOrder: 1 },
        },
      },
      {
        extends: './vite.config.ts',
        optimizeDeps: { entries: ['packages/*/src/**/*.stories.tsx', '.storybook/preview.tsx'] },
        plugins: [storybookTest({ configDir: '.storybook' })],
        test: {
          name: 'stories',
          setupFiles: ['test/setup-stories.ts', 'test/dark-contrast.ts'],
          browser: browser(),
          fileParallelism: false,
          testTimeout: 60_000,
          sequence: { groupOrder: 2 },
        },
      },
      {
        test: {
          name: 'package',
          include: ['test/package/*.test.ts'],
          // The global set-up then says that WebKit was not run.
          exclude: findWebKit() ? [] : ['test/package/webkit.test.ts'],
          globalSetup: 'test/package/pack.ts',
          expect: { poll: { timeout: 20_000 } },
          maxWorkers: 2,
          testTimeout: 600_000,
          hookTimeout: 600_000,
          sequence: { groupOrder: 3 },
        },
      },
    ],
  },
});
