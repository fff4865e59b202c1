/** Longer text is never taken to fit, so that a font far wider than expected can only spill into the padding. */
const MOST_EMS = 9;

/** About the widest that a character is in the common interface fonts, in ems. Other scripts are not guessed at. */
const WIDTHS = /* @__PURE__ */ Float32Array.from({ length: 0x180 }, (_, code) => {
  const character = String.fromCharCode(code);
  if (code < 32) return Infinity;
  if (/[ .,:'/fijlrt-]/.test(character)) return 0.42;
  return /[mwMW@%&ÆæŒœ]/.test(character) ? 1.05 : /[\da-zà-ÿ]/.test(character) ? 0.64 : 0.82;
});

/**
 * Whether `text` is sure to fit a line of `ems`. A cell with such text needs no clipping, which is a tenth of what
 * the browser spends on drawing it.
 */
export function isShortText(text: string, ems: number): boolean {
  let room = Math.min(ems, MOST_EMS);
  for (let at = 0; at < text.length && room >= 0; at++) room -= WIDTHS[text.charCodeAt(at)] ?? Infinity;
  return room >= 0;
}
