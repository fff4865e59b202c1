import * as v from 'valibot';
import { expect, test, vi } from 'vitest';
import * as z from 'zod';
import { alphabets, chain, rules, ValidationError } from '../index.js';

const codes = ({ issues }) => issues.map((issue) => issue.code);
const message = ({ issues }) => issues[0].message;
const strength = [rules.minLength(12), rules.mustContainMin(3, alphabets.number)];

test('stops at the first error unless told to collect all', () => {
  expect(chain(...strength).validate('abc').issues).toEqual([
    {
      code: 'minLength',
      severity: 'error',
      message: 'This field must have at least 12 characters.',
      path: [],
      params: { min: 12, count: 12 },
    },
  ]);
  expect(codes(chain(strength, { collect: 'all' }).validate('abc'))).toEqual(['minLength', 'mustContainMin']);
  expect(codes(chain(strength).validate('abc', { collect: 'all' }))).toEqual(['minLength', 'mustContainMin']);
});

test('a warning neither blocks nor stops the chain', () => {
  const rule = chain(rules.minLength(5, { severity: 'warning' }), rules.onlyLetters());
  expect(rule.validate('abc')).toMatchObject({ valid: true, issues: [{ severity: 'warning' }] });
  expect(codes(rule.validate('a1'))).toEqual(['minLength', 'onlyLetters']);
});

test('extending leaves the original alone and keeps its options', () => {
  const base = chain('required', { label: 'Name' });
  expect(message(base.and(rules.maxLength(1)).validate('ab'))).toBe('Name must have at most 1 character.');
  expect(base.isValid('ab')).toBe(true);
  expect(Object.isFrozen(base)).toBe(true);
});

test('assert returns the cleaned value or throws the issues', () => {
  expect(chain(rules.trim(), rules.defaultValue('none')).assert('  ')).toBe('none');
  expect(() => rules.required().assert('')).toThrow(ValidationError);
  return expect(rules.required().assertAsync('')).rejects.toMatchObject({ issues: [{ code: 'required' }] });
});

test('validate refuses an async rule, and validateAsync reaches it only after the cheap ones', async () => {
  const isFree = vi.fn(async (name) => name !== 'ada');
  const rule = chain('required', rules.custom(isFree, '{label} is taken.'));
  expect(await rule.isValidAsync('')).toBe(false);
  expect(isFree).not.toHaveBeenCalled();
  expect(() => rule.validate('ada')).toThrow(/async rule. Use validateAsync/);
  expect(message(await rule.validateAsync('ada', { label: 'Name' }))).toBe('Name is taken.');
});

test('aborting rejects at once, even if the rule ignores the signal', async () => {
  const controller = new AbortController();
  let seen;
  const rule = rules.custom((_, { signal }) => new Promise(() => (seen = signal)));
  const result = rule.validateAsync('x', { signal: controller.signal });
  controller.abort();
  await expect(result).rejects.toMatchObject({ name: 'AbortError' });
  expect(seen.aborted).toBe(true);
});

test('a custom rule sees the other fields and reports several issues', () => {
  const rule = rules.custom((_, { fields }) => [
    `Over ${fields.limit}.`,
    { code: 'hint', severity: 'info', path: [0] },
  ]);
  expect(rule.validate('', { fields: { limit: 5 } }).issues).toMatchObject([
    { code: 'custom', message: 'Over 5.' },
    { code: 'hint', severity: 'info', path: [0] },
  ]);
});

test('wording comes from the rule, then the field, then the catalog, and labels may be keys', () => {
  const options = { locale: 'es', messages: { 'validation.required': 'Falta {label}', name: 'Nombre', own: 'Regla' } };
  const field = { messages: { required: 'Campo' } };
  expect(message(chain(rules.required({ message: 'own' }), field).validate('', options))).toBe('Regla');
  expect(message(chain('required', field).validate('', options))).toBe('Campo');
  expect(message(chain('required', { label: 'name' }).validate('', options))).toBe('Falta Nombre');
});

test('answers in two languages at once', async () => {
  const results = ['en', 'es'].map((locale) => rules.minLength(1).validateAsync([], { locale }));
  expect((await Promise.all(results)).map(message)).toEqual([
    'This field must have at least 1 item.',
    'Este campo debe tener al menos 1 elemento.',
  ]);
});

test('takes zod and valibot schemas, with their output and paths', async () => {
  expect(chain('required', z.coerce.number().min(18)).assert('20')).toBe(20);
  const nested = chain(v.object({ tags: v.array(v.string('Text only')) })).validate({ tags: [1] });
  expect(nested.issues).toMatchObject([{ path: ['tags', 0], message: 'Text only' }]);
  expect(await chain(z.string().refine(async () => false)).isValidAsync('x')).toBe(false);
});

test('is a Standard Schema that fails on errors alone', async () => {
  const { validate } = chain(rules.trim(), rules.minLength(9, { severity: 'info' }), 'required')['~standard'];
  expect(validate(' a ')).toEqual({ value: 'a' });
  expect(validate('').issues).toMatchObject([{ message: 'This field is required.' }]);
  expect((await rules.custom(async () => false)['~standard'].validate('')).issues).toHaveLength(1);
});

test('says how to mend a rule that was not called', () => {
  expect(() => chain(rules.required)).toThrow(/Call the rule/);
  expect(() => chain('required', { all: true })).toThrow(/no option "all"/);
});
