import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseRules, rules } from '../index.js';

test.each([
  [' required | alphaNumeric ', 'a1', ''],
  ['alphaDash', 'a-1', 'a 1'],
  ['email', 'ada@example.com', 'ada'],
  ['boolean', 'false', 'no'],
  ['date', '31/01/2024', '01/31/2024'],
  ['date|format:dd-mm-yyyy', '31-01-2024', '31/01/2024'],
  ['digits:3', '007', '1.5'],
  ['digits_min:2|digits_max:3', 123, 1234],
  ['length:2', 'ab', 'a'],
  ['length_min:2|length_max:3', 'abc', 'abcd'],
  ['min:3', '001', '99'],
  ['min:3', 3, 2],
  ['max:3|numeric', '0003', '4'],
  ['between:1,2', ['a'], []],
  ['between:-1.5,2', -1, -2],
  ['gt:1|lt:3', '2', 3],
  ['gte:1|lte:3', 3, 0],
  ['in:1, 2', 2, 3],
  ['notIn:root,admin', 'ada', 'admin'],
  ['equal:true', true, false],
  ['same:other', 'x', 'y'],
  ['required|regex:a|b:c,d', 'b:c,d', 'ab'],
  ['regex:/[a-z]+/i', 'Ab', 'A1'],
])('%s takes %j and refuses %j', (source, good, bad) => {
  const isValid = (value) => parseRules(source).isValid(value, { fields: { other: 'x' } });
  expect([isValid(good), isValid(bad)]).toEqual([true, false]);
});

test.each([
  ['requierd', /unknown rule "requierd". Did you mean "required"/],
  ['maxLength:12', /Did you mean "length_max"/],
  ['minlength:2', /Did you mean "length_min"/],
  ['oneOf:a,b', /Did you mean "in"/],
  ['greaterThan:0', /Did you mean "gt"/],
  ['integer', /goes beside the string/],
  ['constructor', /unknown rule/],
  ['min:two', /min needs one number/],
  ['between:1', /between needs two numbers/],
  ['between:5,1', /min first/],
  ['email:strict', /email needs no argument/],
  ['in:', /in needs an argument/],
  ['regex:(', /regex needs a regular expression/],
])('%s throws when parsed', (source, error) => {
  expect(() => parseRules(source)).toThrow(error);
});

test("takes the app's rules, and messages by rule name", () => {
  const options = {
    rules: { step: ([size]) => rules.custom((value) => value % Number(size) === 0) },
    messages: { step: 'Off the grid.', min: 'At least {min}.' },
    collect: 'all',
  };
  const { issues } = parseRules('min:10|step:5', options).validate(7);
  expect(issues.map((issue) => issue.message)).toEqual(['At least 10.', 'Off the grid.']);
  expect(() => parseRules('stp:5', options)).toThrow(/Did you mean "step"/);
});

test('between compares the value of a number and the length of a text', () => {
  fc.assert(
    fc.property(fc.nat(9), fc.nat(9), fc.integer({ min: 1, max: 20 }), (min, span, size) => {
      const { isValid } = parseRules(`between:${min},${min + span}`);
      const inside = size >= min && size <= min + span;
      expect([isValid(size), isValid('9'.repeat(size))]).toEqual([inside, inside]);
    }),
  );
});

test('any string gives a validator or an error of ours', () => {
  const token = fc.constantFrom('min', 'regex', 'format', 'in', 'date', '|', ':', ',', '1', '-', '(', 'dd', ' ');
  fc.assert(
    fc.property(fc.array(token), (tokens) => {
      let outcome;
      try {
        outcome = String(parseRules(tokens.join('')).isValid('1'));
      } catch (error) {
        outcome = error.message;
      }
      expect(outcome).toMatch(/^(true$|false$|Rolltop:)/);
    }),
    { numRuns: 1000 },
  );
});

test.each([
  ['HH:mm', ['00:00', '23:59'], ['24:00', '9:30', '12:60']],
  ['h:mm:ss a', ['9:30:05 PM', '12:00:00 am'], ['13:00:00 pm', '9:30:05']],
  ['mm:ss', ['59:59'], ['60:00']],
  ['d/M', ['1/2', '29/02'], ['30/2', '0/1', '1/13']],
  ['d/m/yy', ['1/12/24'], ['1/13/24']],
  ['MMM', ['Jan', 'dic', 'Sept'], ['Foo', '01', 'June']],
  ["d 'de' MMMM 'de' yyyy", ['29 de febrero de 2024'], ['29 de febrero de 2023']],
  ['dd-mm-yyyy HH:mm', ['31-12-2024 10:45'], ['31-45-2024 10:12']],
  ['yyyy-MM-ddTHH:mm:ss.SSS', ['2024-01-31T10:45:00.250'], ['2024-01-31 10:45:00.250']],
  ["dd'MM'yy", ["31'01'24"], ['31MM24']],
])('format:%s', (format, good, bad) => {
  const { isValid } = parseRules(`format:${format}`);
  expect([...good, ...bad].filter((text) => isValid(text))).toEqual(good);
});

test('a format with no date asks for a time', () => {
  const [issue] = parseRules('format:HH:mm').validate('noon').issues;
  expect(issue.message).toBe('This field must be a time, written as HH:mm.');
});
