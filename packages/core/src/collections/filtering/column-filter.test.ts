import { expect, test } from 'vitest';
import { runToEnd } from '../../base/scheduling/work.js';
import { compileCondition } from './column-filter.js';
import { distinctValues } from './distinct-values.js';

const passing = (condition, values) => values.filter(compileCondition(condition, (value) => String(value ?? '')));

test('a text is matched literally', () => {
  expect(passing({ type: 'text', text: 'o.' }, ['Ø.', 'ox', null])).toEqual(['Ø.']);
});

test('zero is within a range, and a blank is not', () => {
  expect(passing({ type: 'number', min: -1, max: 0 }, [0, '', null, NaN, 1, -1n])).toEqual([0, -1n]);
});

test('a Date counts as its local day, and a time does not push a text past the end', () => {
  const values = [new Date(2030, 3, 24, 23, 59), new Date(2030, 3, 25), '2030-04-24T18:00', '2030-04-23'];
  expect(passing({ type: 'date', min: '2030-04-24', max: '2030-04-24' }, values)).toEqual([values[0], values[2]]);
});

test('a checklist has one blank, and tells 1 from "1"', () => {
  expect(runToEnd(distinctValues(['b10', '', 1, undefined, 'b9', '1', 1], 'en'))).toEqual([
    1,
    '1',
    'b9',
    'b10',
    undefined,
  ]);
  expect(passing({ type: 'values', values: [null, 1], exclude: true }, ['', undefined, 1, '1', false])).toEqual([
    '1',
    false,
  ]);
});

test('an unknown kind of filter is a mistake that names the mend', () => {
  expect(() => passing({ type: 'like' }, [])).toThrow('Use type text, number, date or values');
});
