const DIGIT = /\p{Nd}/u;
const BEYOND_ASCII = /[^ -~]/;

/** Unicode lays out every script's digits in runs of ten from zero, so a digit's place in its run is its value. */
export function latinDigit(digit: string): string {
  const code = digit.codePointAt(0)!;
  let zero = code;
  while (DIGIT.test(String.fromCodePoint(zero - 1))) zero--;
  return String((code - zero) % 10);
}

/**
 * Normalises text for parsing. It trims the text, converts digits to Latin and full-width signs to ordinary ones,
 * unifies spaces, dashes and apostrophes, and removes direction marks. Inner tabs and line breaks are kept.
 */
export function plainText(text: string): string {
  if (!BEYOND_ASCII.test(text)) return text.trim();
  return (
    text
      .replace(/[\p{Bidi_Control}\u200b]/gu, '')
      .replace(/(?!\d)\p{Nd}/gu, latinDigit)
      .replace(/[！-～￠-￦]/g, (sign) => sign.normalize('NFKC'))
      .replace(/\p{Zs}/gu, ' ')
      // A Japanese keyboard gives the long vowel sign for the minus key, and its own full stop for the point.
      .replace(/[−‐-–]|(?<!\p{L})ー/gu, '-')
      .replace(/。(?=\d)/g, '.')
      .replace(/[‘’]/g, "'")
      .trim()
  );
}

/** Letters that Unicode does not decompose into a base and an accent, and letters that people use interchangeably. */
const PLAIN_LETTERS: Readonly<Record<string, string>> = {
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ð: 'd',
  ħ: 'h',
  ŧ: 't',
  ı: 'i',
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  þ: 'th',
  ς: 'σ',
  ё: 'е',
  ٱ: 'ا',
  ى: 'ي',
  ی: 'ي',
  ک: 'ك',
};

const NEEDS_FOLDING = /[^ -~]| {2}/;
const INVISIBLE_OR_TATWEEL = /[\p{DI}\u0640]/gu;
/** Marks that a search ignores. In other scripts a mark is a vowel or makes a different letter, so it is kept. */
const OPTIONAL_MARKS = /(?<=[\p{sc=Latn}\p{sc=Grek}\p{sc=Arab}\p{sc=Hebr}])\p{M}+/gu;
const STRESS_MARKS = /[\u0300\u0301]/g;

/**
 * Normalises text for comparison in searches and list choices. It trims the text and removes differences of case,
 * accents, Arabic and Hebrew vowel marks, width, digits and spacing.
 */
export function foldText(text: string): string {
  if (!NEEDS_FOLDING.test(text)) return text.trim().toLowerCase();
  const letters = text
    .normalize('NFKD')
    .toLowerCase()
    .replace(INVISIBLE_OR_TATWEEL, '')
    .replace(OPTIONAL_MARKS, '')
    .normalize('NFC')
    .replace(STRESS_MARKS, '')
    .replace(/[øłđðħŧıßæœþςёٱىیک]/g, (letter) => PLAIN_LETTERS[letter]!);
  return plainText(letters).replace(/\s+/g, ' ');
}
