import { expectArgument } from './rule.js';

const MONTH_NAMES = [
  'january enero',
  'february febrero',
  'march marzo',
  'april abril',
  'may mayo',
  'june junio',
  'july julio',
  'august agosto',
  'september septiembre',
  'october octubre',
  'november noviembre',
  'december diciembre',
];

const PATTERNS: Readonly<Record<string, string>> = {
  yyyy: '\\d{4}',
  yy: '\\d{2}',
  MMMM: '[a-zA-Z]{3,10}',
  MMM: '[a-zA-Z]{3,4}',
  MM: '\\d{2}',
  M: '\\d{1,2}',
  dd: '\\d{2}',
  d: '\\d{1,2}',
  HH: '[01]\\d|2[0-3]',
  H: '[01]?\\d|2[0-3]',
  hh: '0[1-9]|1[0-2]',
  h: '0?[1-9]|1[0-2]',
  mm: '[0-5]\\d',
  m: '[0-5]?\\d',
  ss: '[0-5]\\d',
  s: '[0-5]?\\d',
  SSS: '\\d{3}',
  a: '[aApP][mM]',
};

/** A quoted word, a run of one letter, or one other character. In `dd'MM'yy` the apostrophes only separate. */
const PIECE = /'(?![^']*(?:dd|MM|yy))[^']*[a-zA-Z][^']*'|([a-zA-Z])\1*|[^a-zA-Z]/g;

const isToken = (piece: string): boolean => /^[a-zA-Z]/.test(piece) && piece !== 'T';
const literalOf = (piece: string): string => (piece.length > 1 ? piece.slice(1, -1) : piece);

export function tokensOf(format: string): string[] {
  return format.match(PIECE)?.filter(isToken) ?? [];
}

export function replaceTokens(
  format: string,
  replace: (token: string) => string,
  escape = (literal: string): string => literal,
): string {
  return format.replace(PIECE, (piece) => (isToken(piece) ? replace(piece) : escape(literalOf(piece))));
}

/** Compiles `format` into a pattern with a named group for each token. `name` is the rule to name in errors. */
export function patternOf(format: string, name: string): RegExp {
  const tokens = typeof format === 'string' ? tokensOf(format) : [];
  const units = new Set(tokens.map((token) => token.charAt(0).replace('h', 'H')));
  const known = Object.keys(PATTERNS);
  expectArgument(
    units.size > 0 && units.size === tokens.length && tokens.every((token) => known.includes(token)),
    name,
    `a format made of ${known.join(', ')}, with each unit at most once, not "${format}"`,
  );
  expectArgument(
    !units.has('m') || units.has('H') || units.has('s'),
    name,
    `a format with MM for the month, since mm is the minute, not "${format}"`,
  );
  const source = replaceTokens(
    format,
    (token) => `(?<${token}>${PATTERNS[token]})`,
    (literal) => literal.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&'),
  );
  return new RegExp(`^${source}$`);
}

/** The number, from 1, of the month with this English or Spanish name, or 0 if there is none. */
export function monthNamed(name: string, length: 'short' | 'long'): number {
  const wanted = name.toLowerCase().replace(/^sept$/, 'sep');
  const matches = (full: string): boolean => (length === 'short' ? full.slice(0, 3) : full) === wanted;
  return MONTH_NAMES.findIndex((names) => names.split(' ').some(matches)) + 1;
}

/**
 * Turns `mm` into `MM`, because a rule string may write the month in lower case. An `m` stays the minute only after
 * hours or before seconds.
 */
export function capitalizeMonth(format: string): string {
  const tokens = tokensOf(format);
  let index = -1;
  return format.replace(PIECE, (piece) => {
    if (!isToken(piece)) return piece;
    index++;
    const isMinute = /^h/i.test(tokens[index - 1] ?? '') || tokens[index + 1]?.startsWith('s');
    return piece.startsWith('m') && !isMinute ? piece.toUpperCase() : piece;
  });
}
