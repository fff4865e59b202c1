import type { Key } from './items.js';

/** A 32-bit hash whose low bits are mixed well enough to choose a slot. */
export function hash(key: Key): number {
  let code = 0;
  if (typeof key === 'number' && Number.isInteger(key)) code = key ^ Math.floor(key / 2 ** 32);
  else {
    const text = String(key);
    for (let at = 0; at < text.length; at++) code = Math.imul(code ^ text.charCodeAt(at), 0x01000193);
  }
  code = Math.imul(code ^ (code >>> 16), 0x45d9f3b);
  return code ^ (code >>> 16);
}
