import { expect, test } from 'vitest';
import { runToEnd } from '../scheduling/work.js';
import { findTypeAheadMatch } from './type-ahead.js';

const labels = ['Ávila', 'Aachen', 'Bern', 'Berlin', '1', '10', '11', 'Łódź', 'Newark', 'New York'];
const find = (typed, current) =>
  labels[runToEnd(findTypeAheadMatch(typed, current, labels.length, (at) => labels[at], 'en'))];

test('one letter steps through the labels that start with it, whatever their case or accent', () => {
  expect([find('a', -1), find('a', 0), find('aa', 1)]).toEqual(['Ávila', 'Aachen', 'Ávila']);
});

test('longer text stays on a label while it matches', () => {
  expect([find('ber', 2), find('berl', 2), find('berx', 2)]).toEqual(['Bern', 'Berlin', undefined]);
});

test('repeated digits are a number', () => {
  expect(find('11', 4)).toBe('11');
});

test('letters are folded as in a search, and a space counts', () => {
  expect([find('lodz', 0), find('ｂｅ', 0), find('new ', 8)]).toEqual(['Łódź', 'Bern', 'New York']);
});

test("a letter of the locale's own alphabet is preferred to its base letter", () => {
  const towns = ['Arboga', 'Åre', 'Oxelösund'];
  const findTown = (typed) => towns[runToEnd(findTypeAheadMatch(typed, -1, towns.length, (at) => towns[at], 'sv'))];
  expect([findTown('å'), findTown('ö')]).toEqual(['Åre', 'Oxelösund']);
});
