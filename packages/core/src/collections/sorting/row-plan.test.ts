import { expect, test, vi } from 'vitest';
import { KeyedItems } from '../../base/items/keyed-items.js';
import { createPlanRunner } from './plan-runner.js';
import { revisePlan } from './row-plan.js';

const numbers = (length) => new KeyedItems(Array.from({ length }, (_, row) => (row * 7919) % length));
const by = (read, descending = false) => [{ id: 'n', descending, read }];
const query = (source, sort = [], filter = undefined) => ({ source, sort, filter, locale: 'en' });
const shown = (plan) => [...plan.order.result].map((row) => plan.query.source.at(row));

test('the same functions keep the work done, and a new one is heard on every row', () => {
  const source = numbers(1000);
  const read = (n) => n;
  const first = revisePlan(undefined, query(source, by(read)));
  expect(revisePlan(first, query(source, by(read)))).toBe(first);
  const withOneOverride = by((n) => (n === source.at(1) ? -1 : n));
  expect(shown(revisePlan(first, query(source, withOneOverride)))[0]).toBe(source.at(1));
});

test('new functions that give the same values keep the order, and any other value sorts again', () => {
  const source = numbers(1000);
  const revise = (plan, read) => revisePlan(plan, query(source, by(read)));
  const first = revise(undefined, (n) => n);
  const second = revise(first, (n) => n);
  const third = revise(second, (n) => n);
  expect(second.order.result).toEqual(first.order.result);
  expect(third.order.result).toBe(second.order.result);
  expect(shown(revise(third, (n) => (n === 500 ? null : n))).slice(-2)).toEqual([999, 500]);
});

test('a new filter narrows the sorted rows without sorting again', () => {
  const source = numbers(10);
  const sort = by((n) => n, true);
  const all = revisePlan(undefined, query(source, sort));
  const odd = revisePlan(
    all,
    query(source, sort, (n) => n % 2 === 1),
  );
  expect(odd.sorting).toBe(all.sorting);
  expect(shown(odd)).toEqual([9, 7, 5, 3, 1]);
});

const listening = (onDone) => ({ shown: () => undefined, onOutdated() {}, onDone });

test('another sort supersedes the one under way, and fresh data waits for it', async () => {
  const source = numbers(2_000_000);
  const done = vi.fn();
  const runner = createPlanRunner(listening(done));
  const up = revisePlan(
    undefined,
    query(
      source,
      by((n) => n),
    ),
  );
  const down = revisePlan(
    up,
    query(
      source,
      by((n) => n, true),
    ),
  );
  const stale = revisePlan(down, query(numbers(5), down.query.sort));
  const fresh = revisePlan(stale, query(numbers(6), down.query.sort));
  const plans = [up, down, stale, fresh];
  plans.forEach(runner.request);
  await vi.waitFor(() => expect(fresh.order.done).toBe(true), { timeout: 25_000 });
  expect(done.mock.calls.map(([plan]) => plans.indexOf(plan))).toEqual([1, 3]);
  expect(up.order.done).toBe(false);
});

test('what a filter throws is kept for whoever reads the result', () => {
  const plan = revisePlan(
    undefined,
    query(numbers(1000), [], (n) => (n === 919 ? n.no.such : true)),
  );
  createPlanRunner(listening(() => {})).request(plan);
  expect(() => plan.order.result).toThrow(TypeError);
});
