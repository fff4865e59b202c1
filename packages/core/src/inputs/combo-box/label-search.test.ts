import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { runToEnd } from '../../base/scheduling/work.js';
import { createLabelSearch } from './label-search.js';

function find(labels, text) {
  const search = createLabelSearch(labels.length, (index) => labels[index]);
  return Array.from(runToEnd(search(text)), (index) => labels[index]);
}

test.each([
  ['GDANSK', 'Gdańsk'],
  ['lodz', 'Łódź'],
  ['tromso', 'Tromsø'],
  ['izmir', 'İzmir'],
  ['giessen', 'Gießen'],
  ['málaga', 'Malaga'],
])('%s finds %s', (text, label) => {
  expect(find(['Bergen', label], text)).toEqual([label]);
});

test('equal labels come first, then those that start with the text, then the rest', () => {
  const words = fc.stringMatching(/^[ab]{1,4}$/);
  fc.assert(
    fc.property(fc.array(words), words, (labels, text) => {
      const rank = (label) => (label === text ? 0 : label.startsWith(text) ? 1 : 2);
      const naive = labels.filter((label) => label.includes(text)).sort((a, b) => rank(a) - rank(b));
      expect(find(labels, text)).toEqual(naive);
    }),
  );
});

test('a second search reads no label again', () => {
  const labelAt = vi.fn(String);
  const search = createLabelSearch(5000, labelAt);
  runToEnd(search('1'));
  expect([...runToEnd(search('4999'))]).toEqual([4999]);
  expect(labelAt).toHaveBeenCalledTimes(5000);
});
