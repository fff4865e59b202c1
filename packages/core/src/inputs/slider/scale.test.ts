import fc from 'fast-check';
import { expect, test } from 'vitest';
import { movePart } from './range.js';
import { stopAtDistance, listedScale, nextStop, snap, steppedScale } from './scale.js';
import { listTicks } from './ticks.js';

/** A scale in whole units of a power of ten, so that the naive version can count in integers. */
const scales = fc
  .record({
    min: fc.integer({ min: -500, max: 500 }),
    span: fc.nat(300),
    step: fc.integer({ min: 1, max: 40 }),
    places: fc.nat(9),
  })
  .map(({ min, span, step, places }) => {
    const real = (units) => Number(`${units}e-${places}`);
    const stops = [];
    for (let stop = min; stop < min + span; stop += step) stops.push(stop);
    stops.push(min + span);
    const both = [
      steppedScale(real(min), real(min + span), real(step)),
      listedScale(real(min), real(min + span), stops.map(real)),
    ];
    return { min, span, real, stops, both };
  });
const offsets = fc.integer({ min: -20, max: 320 });

test('snapping gives the nearest stop counted from min, with no residue', () => {
  fc.assert(
    fc.property(scales, offsets, ({ min, real, stops, both }, offset) => {
      const value = min + offset;
      const nearest = stops.reduce((best, stop) => (Math.abs(stop - value) <= Math.abs(best - value) ? stop : best));
      for (const scale of both) expect(snap(scale, real(value))).toBe(real(nearest));
    }),
  );
});

test('a step goes to the next stop, from on one or between two', () => {
  fc.assert(
    fc.property(scales, fc.nat(), ({ min, span, real, stops, both }, pick) => {
      const value = min + (pick % (span + 1));
      for (const scale of both) {
        expect(nextStop(scale, real(value), 1)).toBe(real(stops.find((stop) => stop > value) ?? min + span));
        expect(nextStop(scale, real(value), -1)).toBe(real(stops.findLast((stop) => stop < value) ?? min));
      }
    }),
  );
});

test('an end stops at the gap, and both together keep their distance', () => {
  const picks = fc.tuple(fc.nat(), fc.nat(), fc.nat(), fc.nat());
  fc.assert(
    fc.property(scales, picks, ({ min, span, real, stops, both: [scale] }, [a, b, c, d]) => {
      const [low, high] = [stops[a % stops.length], stops[b % stops.length]].sort((x, y) => x - y);
      const target = stops[c % stops.length];
      const gap = d % (high - low + 1);
      const move = (part) => movePart(scale, [real(low), real(high)], part, real(target), real(gap));
      expect(move('low')).toEqual([stops.findLast((stop) => stop <= target && high - stop >= gap), high].map(real));
      expect(move('high')).toEqual([low, stops.find((stop) => stop >= target && stop - low >= gap)].map(real));
      const start = Math.min(target, min + span - (high - low));
      expect(move('both')).toEqual([start, start + high - low].map(real));
    }),
  );
});

test('a step of 1e-7 over a wide range needs no list of stops', () => {
  expect(nextStop(steppedScale(0, 1000, 1e-7), 500, 1)).toBe(500.0000001);
});

test('a step that no decimal can write still reaches max in whole steps', () => {
  const scale = steppedScale(0, 1, 1 / 3);
  expect([1, 2, 3].reduce((value) => nextStop(scale, value, 1), 0)).toBe(1);
});

test('a leap shorter than a step still moves', () => {
  expect(stopAtDistance(steppedScale(0, 10, 5), 5, -1)).toBe(0);
});

test('ticks count from min and skip an end that they do not meet', () => {
  const ticks = listTicks(steppedScale(0.1, 0.55, 0.01), 0.2, 0.1);
  expect(ticks.map(({ value }) => value)).toEqual([0.1, 0.2, 0.3, 0.4, 0.5]);
  expect(ticks.filter(({ major }) => major).map(({ value }) => value)).toEqual([0.1, 0.3, 0.5]);
});

test('a mistake names its option', () => {
  expect(() => steppedScale(5, 1, 1)).toThrow('min (5) is above max (1)');
  expect(() => steppedScale(0, 1, 0)).toThrow('step is 0');
  expect(() => steppedScale(0, NaN, 1)).toThrow('max is NaN');
  expect(() => listTicks(steppedScale(0, 1, 1), 1, 1e-7)).toThrow('minorTicks');
});
