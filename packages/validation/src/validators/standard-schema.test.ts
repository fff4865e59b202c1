import { expect, test, vi } from 'vitest';
import * as z from 'zod';
import * as mini from 'zod/mini';
import * as z3 from 'zod/v3';
import { chain, rules, shape } from '../index.js';

// Vitest fails the run on an unhandled rejection, which is reported after the current task.
const nextTask = () => new Promise((resolve) => setTimeout(resolve));

test.each([
  ['zod 4', z],
  ['zod 3', z3],
])('a refinement of %s that throws does not make its validator async', async (_, zod) => {
  const secure = chain(zod.string().refine((text) => new URL(text).protocol === 'https:'));
  expect(() => secure.validate('nonsense')).toThrow('Invalid URL');
  await expect(secure.validateAsync('nonsense')).rejects.toThrow('Invalid URL');
  expect([secure.isValid('https://example.com'), secure.isValid('http://example.com')]).toEqual([true, false]);
});

test.each([
  ['refine', (ask) => z.string().refine((text) => ask(text))],
  ['superRefine', (ask) => z.string().superRefine(ask)],
  ['transform', (ask) => z.string().transform(ask)],
  ['zod/mini', (ask) => mini.string().check(mini.refine(ask))],
  ['zod 3', (ask) => z3.string().refine(ask)],
])('validateAsync runs an async %s once, and its rejection reaches the caller alone', async (_, create) => {
  const ask = vi.fn(async () => Promise.reject(new Error('offline')));
  await expect(chain(create((text) => ask(text))).validateAsync('ada')).rejects.toThrow('offline');
  await nextTask();
  expect(ask).toHaveBeenCalledOnce();
});

test('a refinement that is declared async never starts where nobody waits for it', async () => {
  const ask = vi.fn(async () => Promise.reject(new Error('offline')));
  const name = z.string().refine(async () => ask());
  const team = chain(z.object({}).extend({ names: z.array(name).optional() }));
  expect(() => team.validate({ names: ['ada'] })).toThrow('Use validateAsync');
  await expect(team['~standard'].validate({ names: ['ada'] })).rejects.toThrow('offline');
  await nextTask();
  expect(ask).toHaveBeenCalledOnce();
});

test('a refinement that only returns a promise is found to be async', async () => {
  const free = chain(z.string().refine((name) => Promise.resolve(name !== 'ada')));
  expect((await free['~standard'].validate('ada')).issues).toHaveLength(1);
  expect(() => free.validate('grace')).toThrow('Use validateAsync');
});

test('a recursive schema with a default is read without side effects', () => {
  const nextId = vi.fn(() => 1);
  const folder = z.object({
    id: z.number().default(nextId),
    get folders() {
      return z.array(folder);
    },
  });
  expect(chain(folder).isValid({ id: 7, folders: [] })).toBe(true);
  expect(nextId).not.toHaveBeenCalled();
});

test('a member that throws leaves no rejection of another unhandled', async () => {
  const record = shape({
    name: rules.custom(async () => Promise.reject(new Error('offline'))),
    site: rules.custom((text) => Boolean(new URL(text))),
  });
  await expect(record.validateAsync({ name: 'ada', site: 'nonsense' })).rejects.toThrow('Invalid URL');
  await nextTask();
});

test('a result with an empty list of issues is a failure', () => {
  const silent = { '~standard': { version: 1, vendor: 'other', validate: () => ({ issues: [] }) } };
  expect(chain(silent).validate('ada', { label: 'Name' })).toMatchObject({
    valid: false,
    value: 'ada',
    issues: [{ code: 'schema', message: 'Name is not valid. Check it and try again.' }],
  });
});
