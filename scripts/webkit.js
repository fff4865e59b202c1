import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { findOnPath } from './find-on-path.js';

export const WEBKIT_PACKAGES = 'webkit2gtk-driver xvfb xdotool';

export const WEBKIT_NOT_RUN = `WebKit was not run. It needs Linux with WebKitGTK's driver (on Debian: apt-get install ${WEBKIT_PACKAGES}).`;

/** @type {() => string | undefined} */
function findMiniBrowser() {
  const architectures = existsSync('/usr/lib') ? readdirSync('/usr/lib').filter((name) => name.includes('linux')) : [];
  return ['/usr/libexec', '/usr/lib', ...architectures.map((name) => join('/usr/lib', name))]
    .flatMap((folder) => ['webkit2gtk-4.1', 'webkit2gtk-4.0'].map((name) => join(folder, name, 'MiniBrowser')))
    .find((path) => existsSync(path));
}

/**
 * The programs that run WebKit for the tests, if all are installed.
 * @returns {{ driver: string, browser: string, xvfb: string, xdotool: string } | undefined}
 */
export function findWebKit() {
  const driver = findOnPath('WebKitWebDriver');
  const browser = findMiniBrowser();
  const xvfb = findOnPath('Xvfb');
  const xdotool = findOnPath('xdotool');
  return driver && browser && xvfb && xdotool ? { driver, browser, xvfb, xdotool } : undefined;
}
