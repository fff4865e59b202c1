import { existsSync } from 'node:fs';
import { findOnPath } from './find-on-path.js';

const NAMES = ['firefox-esr', 'firefox', 'firefox.exe'];
const USUAL_PLACES = [
  '/Applications/Firefox.app/Contents/MacOS/firefox',
  'C:/Program Files/Mozilla Firefox/firefox.exe',
];

/**
 * The Firefox to test with: `FIREFOX_PATH`, else one on PATH, else where its installer puts it.
 * @returns {string | undefined}
 */
export function findFirefox() {
  const { FIREFOX_PATH } = process.env;
  if (FIREFOX_PATH) return existsSync(FIREFOX_PATH) ? FIREFOX_PATH : undefined;
  return findOnPath(...NAMES) ?? USUAL_PLACES.find((path) => existsSync(path));
}
