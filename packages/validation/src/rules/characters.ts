import type { Validator } from '../validators/validator.js';
import { describeAlphabet } from './alphabets.js';
import { expectArgument, expectCount, type RuleOptions, textRule } from './rule.js';

/** Accents, and the joiners that Persian and Indic words need, may follow a letter but not start a text. */
function scriptRule(code: string, forbidden: RegExp, options?: RuleOptions): Validator {
  return textRule(code, (text) => !/^[\p{M}\p{Join_Control}]/u.test(text) && !forbidden.test(text), options);
}

/** Letters of any script. */
export function onlyLetters(options?: RuleOptions): Validator {
  return scriptRule('onlyLetters', /[^\p{L}\p{M}\p{Join_Control}]/u, options);
}

/** The digits 0 to 9. */
export function onlyNumbers(options?: RuleOptions): Validator {
  return textRule('onlyNumbers', (text) => !/\D/.test(text), options);
}

/** Letters and digits of any script. */
export function onlyAlphanumeric(options?: RuleOptions): Validator {
  return scriptRule('onlyAlphanumeric', /[^\p{L}\p{M}\p{Join_Control}\p{Nd}]/u, options);
}

/** Letters and digits of any script, hyphens and underscores. */
export function alphaDash(options?: RuleOptions): Validator {
  return scriptRule('alphaDash', /[^\p{L}\p{M}\p{Join_Control}\p{Nd}_-]/u, options);
}

const NAME_WORD = /^['’]?\p{L}[\p{L}\p{M}\p{Join_Control}'’.]*$/u;

/** A person's name in any script: words separated by one space, hyphen or middle dot, with apostrophes and initials. */
export function name(options?: RuleOptions): Validator {
  const isWord = (word: string): boolean => NAME_WORD.test(word) && !/['’]{2}|\.\./.test(word);
  return textRule('name', (text) => text.split(/, |[ \u3000·・-]/).every(isWord), options);
}

function alphabetRule(
  code: string,
  alphabet: string,
  test: (inside: number, outside: number) => boolean,
  options?: RuleOptions,
  params?: { count: number },
): Validator {
  expectArgument(typeof alphabet === 'string' && alphabet !== '', code, 'an alphabet: a text of literal characters');
  // Normalised to NFC, so that "ñ" is the same letter whether it was typed as one code point or two.
  const members = new Set(alphabet.normalize());
  function passes(text: string): boolean {
    const characters = [...text.normalize()];
    const inside = characters.filter((character) => members.has(character)).length;
    return test(inside, characters.length - inside);
  }
  return textRule(code, passes, options, { ...params, alphabet: describeAlphabet(alphabet.normalize()) });
}

/** Only characters of `alphabet`. */
export function shouldOnlyContain(alphabet: string, options?: RuleOptions): Validator {
  return alphabetRule('shouldOnlyContain', alphabet, (_, outside) => outside === 0, options);
}

/** No character of `alphabet`. */
export function notContain(alphabet: string, options?: RuleOptions): Validator {
  return alphabetRule('notContain', alphabet, (inside) => inside === 0, options);
}

/** At least one character of `alphabet`. */
export function mustContainOne(alphabet: string, options?: RuleOptions): Validator {
  return alphabetRule('mustContainOne', alphabet, (inside) => inside > 0, options);
}

/** At least `count` characters of `alphabet`. Repeats count. */
export function mustContainMin(count: number, alphabet: string, options?: RuleOptions): Validator {
  expectCount(count, 'mustContainMin');
  return alphabetRule('mustContainMin', alphabet, (inside) => inside >= count, options, { count });
}
