import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { alphabets, rules } from '../index.js';
import { countCharacters } from './count-characters.js';

const now = () => '2024-06-15';
const cases = [
  ['equal', [3], [3], ['3', 4]],
  ['oneOf', [['S', 0]], ['S', 0], ['s', false]],
  ['noneOf', [['root']], ['ada'], ['root']],
  ['boolean', [], [false, 'true', 0], ['maybe', 2]],
  ['length', [2], ['👩‍👩‍👧🇪🇸', 'e\u0301a', [1, 2]], ['a', [], {}]],
  ['minLength', [2], ['ab', 10], ['👍🏽', [1]]],
  ['maxLength', [2], ['ab', []], ['abc', true]],
  ['rangeLength', [2, 3], ['ab', 'abc'], ['a', 'abcd']],
  ['number', [], [0, '-1.5', '.5'], [NaN, Infinity, '0x10', ' ', '1,5', [], true]],
  ['integer', [], [0, '-12', 5n], [1.5, '1.5', '1e3']],
  ['minValue', [1], [1, '1.5'], [0, 'many']],
  ['maxValue', [1], [1, '-3'], [1.01]],
  ['rangeValue', [1, 3], [1, '3'], [0, 4]],
  ['greaterThan', [0], [0.1], [0]],
  ['lessThan', [0], [-0.1], [0]],
  ['onlyLetters', [], ['Ñandú', 'हिन्दी', '山田'], ['a b', 'a1', '\u0301']],
  ['onlyNumbers', [], ['007', 7], ['-7', '7\n']],
  ['onlyAlphanumeric', [], ['Straße9'], ['a_b']],
  ['alphaDash', [], ['año_2-b'], ['a.b']],
  ['name', [], ["Seán O'Brien", 'Jean-Luc', 'J. R. Smith, Jr.', 'Лев', 'علی‌رضا'], ['R2', 'a  b', '-a', "'"]],
  ['shouldOnlyContain', ['a-c]ñ'], ['a-]', 'n\u0303'], ['b']],
  ['notContain', ['.^'], ['ab'], ['a.b']],
  ['mustContainOne', [alphabets.upperSpanish], ['aÑ'], ['añ']],
  ['mustContainMin', [2, alphabets.number], ['a1b1'], ['a1']],
  ['regExp', [/a|b+/gm], ['a', 'bb', 'bb'], ['ab', 'a\nx']],
  ['numberPattern', ['(xX) x.x'], ['(12) 3.4'], ['(12) 3-4', '(xX) x.x']],
  ['creditCard', [], ['4242 4242-4242 4242'], ['4242 4242 4242 4241', '0000000000000000', '18']],
  ['email', [], ['ada+news@example.co.uk'], ['ada@', 'a b@example.com', ['ada@example.com']]],
  ['link', [], ['www.example.org/a?b', 'http://localhost:3000'], ['ftp://example.org', 'https:example.org', 'www.a']],
  ['httpLink', [], ['http://example.org'], ['https://example.org', 'http://a b.org']],
  ['httpsLink', [], ['https://münchen.example/'], [' https://example.org', 'https://', 'https://..']],
  ['wwwLink', [], ['www.example.org'], ['www.x@example.org', 'example.org']],
  ['ip', [], ['192.0.2.1', '::1'], ['192.0.2']],
  ['ipv4', [], ['192.0.2.255'], ['192.0.2.256', '::1']],
  ['ipv6', [], ['2001:db8::1'], ['::1]/[', '1::2::3']],
  ['date', ['dd.MM.yyyy'], ['29.02.2024', '29.02.2000'], ['29.02.1900', '31.04.2024', '01x01x2024', '1.1.2024']],
  ['expirationDate', ['MM/yy', { now }], ['06/24', '01/60'], ['05/24', '13/30']],
  ['minAge', ['dd/MM/yy', 18, { now }], ['15/06/06', '01/01/30'], ['16/06/06']],
  ['past', [{ now }], ['2024-06-14', new Date(2020, 0)], ['2024-06-15', new Date(NaN), 5]],
  ['future', [{ now, format: 'dd/MM/yyyy' }], ['16/06/2024'], ['15/06/2024']],
  ['before', ['2024-01-01'], ['2023-12-31'], ['2024-01-01']],
  ['after', ['2024-01-01'], ['2024-01-02'], ['2024-01-01']],
  ['time', [], ['7:05', '7:05 PM'], ['24:00']],
  ['time12', [], ['12:00am'], ['0:30 am', '7:05']],
  ['time24', [], ['23:59:59'], ['7:60', '7:05 pm']],
];

describe.each(cases)('%s', (name, args, good, bad) => {
  const rule = rules[name](...args);

  test('passes good and empty values', () => {
    expect([...good, null, undefined, ''].filter((value) => !rule.isValid(value))).toEqual([]);
  });

  test.each(['en', 'es'])('refuses bad values with a whole message in %s', (locale) => {
    for (const value of bad) {
      const { issues } = rule.validate(value, { label: 'Code', locale });
      expect(issues, String(value)).toHaveLength(1);
      expect(issues[0].message).toMatch(/^Code [^{}]+$/);
      expect(issues[0].message).not.toMatch(/is not valid|valor válido/);
    }
  });

  test('answers on 100,000 letters without repeating them', () => {
    for (const text of ['a'.repeat(1e5) + '!', 'я'.repeat(1e5), `www.${'a.'.repeat(5e4)}@`, '1'.repeat(1e5) + 'x']) {
      expect(JSON.stringify(rule.validate(text).issues).length).toBeLessThan(300);
    }
  });
});

test('required refuses blanks and takes 0 and false', () => {
  const { isValid } = rules.required();
  expect([null, undefined, '', ' \t', [], 0, false].filter((value) => isValid(value))).toEqual([0, false]);
});

test('sameAs runs on an empty value and reads own fields only', () => {
  expect(rules.sameAs('password').isValid('', { fields: { password: 'x' } })).toBe(false);
  expect(rules.sameAs('constructor').isValid('', { fields: {} })).toBe(true);
});

test('a card lasts to the end of its month, by the clock given to validate', () => {
  const { isValid } = rules.expirationDate('MM/yy');
  expect(isValid('02/24', { now: () => new Date(2024, 1, 29, 23, 59) })).toBe(true);
  expect(isValid('02/24', { now: () => new Date(2024, 2, 1) })).toBe(false);
});

test('a wrong argument throws and names the rule', () => {
  expect(() => rules.minLength(-1)).toThrow(/minLength needs a whole number/);
  expect(() => rules.rangeValue(5, 1)).toThrow(/rangeValue needs its min first/);
  expect(() => rules.date('DD/MM/YYYY')).toThrow(/date needs a format/);
  expect(() => rules.before('soon')).toThrow(/before needs a Date/);
});

test('dates agree with the UTC calendar', () => {
  const two = (part) => String(part).padStart(2, '0');
  fc.assert(
    fc.property(fc.integer({ min: 1600, max: 2400 }), fc.nat(13), fc.nat(32), (year, month, day) => {
      const moment = new Date(Date.UTC(year, month - 1, day));
      const real = moment.getUTCMonth() === month - 1 && moment.getUTCDate() === day;
      expect(rules.date('dd/MM/yyyy').isValid(`${two(day)}/${two(month)}/${year}`)).toBe(real);
    }),
    { numRuns: 1000 },
  );
});

test('exactly one check digit completes a card number', () => {
  fc.assert(
    fc.property(fc.stringMatching(/^[1-9]\d{14}$/), (start) => {
      expect([...alphabets.number].filter((digit) => rules.creditCard().isValid(start + digit))).toHaveLength(1);
    }),
  );
});

test('counting by windows agrees with segmenting the whole text', () => {
  const piece = fc.constantFrom('a', '\r', '\n', '\u0301', '\u0301'.repeat(150), '🇪', '👩', '\u200d', '🏽', 'ᄀ', 'ᅡ');
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 300, size: 'max' }), (pieces) => {
      const text = pieces.join('');
      expect(countCharacters(text)).toBe([...new Intl.Segmenter().segment(text)].length);
    }),
  );
});

test('takes every legal email address in ASCII, and trims it', () => {
  const { isValid, assert } = rules.email();
  const legal = ['r&d@example.com', 'info@example.xn--p1ai', "o'@example.ie", '!#$%*/=?^`{|}~@a-b.example.org'];
  const rare = ['"ada @ home"@example.com', 'ada@[192.0.2.1]', 'ada@[IPv6:2001:db8::1]'];
  expect([...legal, ...rare].filter((text) => !isValid(text))).toEqual([]);
  const mailboxes = ['.a', 'a.', 'a..b', 'a@b', '"a', '"a\n"', ''].map((mailbox) => `${mailbox}@example.com`);
  const hosts = ['example', '-a.com', 'a-.com', 'a..com', 'a.c', '192.0.2.1', '[a]'].map((host) => `ada@${host}`);
  expect([...mailboxes, ...hosts, 'example.com'].filter((text) => isValid(text))).toEqual([]);
  expect(assert(' ada@example.com\n')).toBe('ada@example.com');
});

test('compares ISO timestamps by the moment, and with a plain date by the day', () => {
  const clock = { now: () => new Date('2024-06-15T12:00:00Z') };
  const earlier = [
    '2024-06-15T11:59:59.999999Z',
    '2024-06-15T13:30+02:00',
    '2024-06-15 13:30:00+02',
    '2020-01-01T00:00',
  ];
  const later = ['2024-06-15T12:00:00.001Z', '2024-06-15T08:00:00-0500', '2030-01-01T00:00'];
  const unreal = ['2023-02-29T10:00Z', '2020-01-01T25:00', '2020-01-01T', '2030-01-01T10:00+99:00'];
  const passing = (rule) => [...earlier, ...later, ...unreal].filter((text) => rule.isValid(text));
  for (const rule of [rules.past(clock), rules.before('2024-06-15T14:00+02:00')]) {
    expect(passing(rule)).toEqual(earlier);
  }
  for (const rule of [rules.future(clock), rules.after(clock.now())]) expect(passing(rule)).toEqual(later);
  expect(rules.past(clock).validate(later[0]).issues[0].message).toBe('This field must be in the past.');
  expect(rules.after('2024-06-15').isValid('2024-06-15T23:59')).toBe(false);
  expect(rules.after('2024-06-15T10:00').isValid(new Date(2024, 5, 15, 11))).toBe(true);
  expect(rules.after('2024-06-15T13:00', { format: 'd/M/yyyy h:mm a' }).isValid('15/6/2024 1:01 pm')).toBe(true);
});
