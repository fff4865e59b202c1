import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { bundle } from 'lightningcss';
import { isShippedCode } from '../shipped.js';

/** @type {(text: string, pattern: RegExp) => string[]} */
const namesIn = (text, pattern) => [...new Set(text.match(pattern))].sort();

/** @type {(folder: string) => string[]} */
function shippedCodeIn(folder) {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter(isShippedCode)
    .map((path) => readFileSync(join(folder, path), 'utf8'));
}

/**
 * The names that an app's CSS can rely on in a checkout. A class serves the app only while the markup has it, and a token
 * only while the kit still sets it or reads it.
 * @param {string} checkout
 */
export function styleNames(checkout) {
  const code = ['hooks', 'components'].flatMap((layer) => shippedCodeIn(join(checkout, `packages/${layer}/src`))).join('\n');
  const { code: css } = bundle({ filename: join(checkout, 'packages/components/src/styles.css') });
  const both = `${css}\n${code}`;
  return {
    classesInMarkup: namesIn(code, /(?<![\w-])rolltop-[a-z-]*[a-z]/g),
    tokensSet: namesIn(both, /(?<!var\(\s*)--rolltop-[a-z-]*[a-z](?=[:'])/g),
    tokensRead: namesIn(both, /(?<=var\(\s*)--rolltop-[a-z-]*[a-z]/g),
  };
}
