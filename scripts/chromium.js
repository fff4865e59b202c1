import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { findOnPath } from './find-on-path.js';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'chrome.exe'];

/**
 * The browser to test with: `CHROMIUM_PATH`, else one on PATH, else Playwright's download.
 * @returns {string | undefined}
 */
export function findChromium() {
  const { CHROMIUM_PATH } = process.env;
  if (CHROMIUM_PATH) return existsSync(CHROMIUM_PATH) ? CHROMIUM_PATH : undefined;
  // Loaded late, because this module is imported before anything is installed.
  const downloaded = createRequire(import.meta.url)('playwright-core').chromium.executablePath();
  return findOnPath(...NAMES) ?? (existsSync(downloaded) ? downloaded : undefined);
}

/**
 * Playwright's launch options. Scrollbars show, so that they take room and can be dragged.
 * @returns {import('playwright-core').LaunchOptions}
 */
export function launchOptions() {
  return { executablePath: findChromium(), ignoreDefaultArgs: ['--hide-scrollbars'] };
}
