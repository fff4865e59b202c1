import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runToEnd } from '../../base/scheduling/work.js';
import { sortByNumbers } from './radix-sort.js';

const { MAX_VALUE, MIN_VALUE, EPSILON } = Number;
const edge = fc.constantFrom(NaN, Infinity, -Infinity, 0, -0, MAX_VALUE, -MAX_VALUE, MIN_VALUE, 2 ** 32 - 4, 2 ** 53);

/** Numbers so close that they share a step of any wider range. */
const cluster = fc
  .tuple(fc.oneof(fc.double(), fc.integer(), edge), fc.array(fc.nat(5), { maxLength: 120, size: 'max' }))
  .map(([centre, steps]) => steps.map((step) => centre * (1 + step * EPSILON)));
const numbers = fc
  .array(fc.oneof(cluster, fc.array(edge, { maxLength: 3 }), fc.array(fc.integer()), fc.array(fc.double())), {
    maxLength: 4,
  })
  .map((lists) => lists.flat());

test('orders any numbers as a stable comparison does, with NaN last', () => {
  fc.assert(
    fc.property(numbers, fc.boolean(), (values, descending) => {
      const rows = Uint32Array.from(values.keys()).reverse();
      const expected = [...rows].sort((first, second) => {
        const a = values[first];
        const b = values[second];
        if (Number.isNaN(a) || Number.isNaN(b)) return Number.isNaN(a) - Number.isNaN(b);
        return ((a > b) - (a < b)) * (descending ? -1 : 1);
      });
      runToEnd(sortByNumbers(rows, Float64Array.from(values), descending));
      expect([...rows]).toEqual(expected);
    }),
    { numRuns: 1000 },
  );
});
