/** Sets of literal characters for `shouldOnlyContain`, `notContain`, `mustContainOne` and `mustContainMin`. */
export const alphabets = {
  binary: '01',
  octal: '01234567',
  hex: '0123456789abcdefABCDEF',
  number: '0123456789',
  letters: 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ',
  lower: 'abcdefghijklmnopqrstuvwxyz',
  upper: 'ABCDEFGHIJKLMNOPQRSTUVWXYZ',
  alphanumeric: '0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ',
  lettersSpanish: 'abcdefghijklmnopqrstuvwxyzñáéíóúüABCDEFGHIJKLMNOPQRSTUVWXYZÑÁÉÍÓÚÜ',
  lowerSpanish: 'abcdefghijklmnopqrstuvwxyzñáéíóúü',
  upperSpanish: 'ABCDEFGHIJKLMNOPQRSTUVWXYZÑÁÉÍÓÚÜ',
  alphanumericSpanish: '0123456789abcdefghijklmnopqrstuvwxyzñáéíóúüABCDEFGHIJKLMNOPQRSTUVWXYZÑÁÉÍÓÚÜ',
} as const;

/** An alphabet as a message shows it, with each long run of digits or letters written like `a–z`. */
export function describeAlphabet(alphabet: string): string {
  const runs: string[][] = [];
  for (const character of new Set(alphabet)) {
    const run = runs.at(-1);
    const follows = run?.at(-1)?.codePointAt(0) === character.codePointAt(0)! - 1;
    if (run && follows && /^[\p{L}\d]{2}$/u.test(run.at(-1) + character)) run.push(character);
    else runs.push([character]);
  }
  const parts = runs.flatMap((run) => (run.length > 3 ? `${run[0]}–${run.at(-1)}` : run));
  return parts.map((part) => (part === ' ' ? '␣' : part)).join(' ');
}
