import { afterEach, expect, test, vi } from 'vitest';
import { rules } from '@rolltop/validation';
import { createCheck, createCheckGroup, effect, signal } from '../../index.js';

afterEach(() => vi.useRealTimers());

function positive(mode, options) {
  const amount = signal(-1);
  const check = createCheck({
    mode,
    value: () => amount.value,
    tests: [(value) => value > 0 || 'Too low.'],
    ...options,
  });
  return { amount, check };
}

test.each([
  ['immediate', [true, true, true, false, true]],
  ['demand', [false, true, true, true, true]],
  ['afterDemand', [false, true, true, false, true]],
  ['untilInput', [false, true, false, false, false]],
])('in %s mode, errors come and go as the value changes', async (mode, expected) => {
  const { amount, check } = positive(mode);
  const seen = [check.hasErrors];
  expect((await check.validate()).valid).toBe(false);
  seen.push(check.hasErrors);
  for (const value of [-2, 5, -1]) {
    amount.value = value;
    seen.push(check.hasErrors);
  }
  expect(seen).toEqual(expected);
});

test('runs every test, follows signals that a test reads itself, and sums up the gravest first', () => {
  const limit = signal(1);
  const check = createCheck({
    label: 'Code',
    value: () => 'abc',
    tests: [
      rules.minLength(4, { severity: 'warning' }),
      (code) => code.length <= limit.value || 'Too long.',
      'numeric',
    ],
  });
  expect(check.summary).toBe('Too long.\nCode must be a number.\nCode must have at least 4 characters.');
  limit.value = 3;
  check.setLocale('es');
  expect(check.summary).toBe('Code debe ser un número.\nCode debe tener al menos 4 caracteres.');
  expect([check.severity, check.hasWarnings]).toEqual(['error', true]);
});

test('debounces an async test, and follows what it reads', async () => {
  vi.useFakeTimers();
  const stock = signal(3);
  const ask = vi.fn(async (value) => value <= stock.value);
  const { amount, check } = positive('immediate', { tests: [ask], debounce: 100 });
  const stop = effect(() => void check.issues);
  amount.value = 2;
  amount.value = 5;
  expect(check.pending).toBe(true);
  await vi.runAllTimersAsync();
  expect([ask.mock.calls.length, check.hasErrors, check.pending]).toEqual([1, true, false]);
  stock.value = 9;
  await vi.runAllTimersAsync();
  expect([ask.mock.calls.length, check.hasErrors]).toEqual([2, false]);
  stop();
});

test('validate answers about the latest value, and clear aborts it', async () => {
  const { amount, check } = positive('untilInput', { tests: [async (value) => value < 0] });
  const result = check.validate();
  amount.value = 1;
  expect((await result).valid).toBe(false);
  amount.value = -1;
  const cleared = check.validate();
  check.clear();
  expect([(await cleared).valid, check.pending, check.issues]).toEqual([false, false, []]);
});

test('a test that throws is an error with its cause', () => {
  const check = createCheck({ tests: [() => JSON.parse('{')] });
  expect(check.issues).toMatchObject([{ code: 'checkFailed', params: { cause: expect.any(SyntaxError) } }]);
});

test('one validate covers nested groups, whose members come and go', async () => {
  const { check } = positive('demand', { name: 'price' });
  const inner = createCheckGroup({ name: 'line' });
  const page = createCheckGroup({ members: [inner] });
  const seen = [];
  const stop = effect(() => void seen.push(page.hasErrors));
  const remove = page.find('line').add(check);
  expect(await page.validate()).toMatchObject({ valid: false, issues: [{ path: ['price'] }] });
  remove();
  stop();
  expect(seen).toEqual([false, true, false]);
  expect(() => inner.add(page)).toThrow(/cannot contain itself/);
});
