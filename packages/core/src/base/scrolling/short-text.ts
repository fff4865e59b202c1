/** Longer text never counts as fitting, so that an unexpectedly wide font can overflow only into the padding. */
const MAX_EMS = 9;

/**
 * The approximate maximum width of each Latin character in common interface fonts, in ems. Other scripts have no entry.
 */
const WIDTHS = /* @__PURE__ */ Float32Array.from({ length: 0x180 }, (_, code) => {
  const character = String.fromCharCode(code);
  if (code < 32) return Infinity;
  if (/[ .,:'/fijlrt-]/.test(character)) return 0.42;
  if (/[mwMW@%&ÆæŒœ]/.test(character)) return 1.05;
  return /[\da-zà-ÿ]/.test(character) ? 0.64 : 0.82;
});

/**
 * Whether `text` is sure to fit a line that is `ems` wide. Such a cell needs no clipping, which saves a tenth of the
 * browser's time to draw it.
 */
export function isShortText(text: string, ems: number): boolean {
  let room = Math.min(ems, MAX_EMS);
  for (let at = 0; at < text.length && room >= 0; at++) room -= WIDTHS[text.charCodeAt(at)] ?? Infinity;
  return room >= 0;
}
