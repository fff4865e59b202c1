const DIGIT = /\p{Nd}/u;

/** Unicode lays out every script's digits in runs of ten from zero, so a digit's place in its run is its value. */
function latinDigit(digit: string): string {
  const code = digit.codePointAt(0)!;
  let zero = code;
  while (DIGIT.test(String.fromCodePoint(zero - 1))) zero--;
  return String((code - zero) % 10);
}

/** `text` trimmed, with Latin digits, ordinary spaces and none of the direction marks that formatters add. */
export function plainText(text: string): string {
  return text
    .replace(/\p{Bidi_Control}/gu, '')
    .replace(/(?!\d)\p{Nd}/gu, latinDigit)
    .replace(/\s/g, ' ')
    .trim();
}

/** `text` with no case or accents, for matching what a person types against a word. */
export function foldText(text: string): string {
  return text
    .trim()
    .toLowerCase()
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '');
}
