import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { chain, fromErrorReply, listOf, rules, shape, toErrorReply } from '../index.js';

const paths = ({ issues }) => issues.map((issue) => issue.path.join('.'));
const order = shape({
  email: [rules.trim(), 'required|email'],
  currency: rules.defaultValue('EUR'),
  address: shape({ postCode: 'required' }).optional(),
  lines: listOf(shape({ quantity: z.number().min(1) }), { rules: 'required|max:2' }),
});

test('returns a cleaned copy of the named fields and leaves its input alone', () => {
  const input = Object.freeze({ email: ' a@example.com ', lines: Object.freeze([{ quantity: 1 }]), admin: true });
  expect(order.assert(input)).toEqual({ email: 'a@example.com', currency: 'EUR', lines: [{ quantity: 1 }] });
});

test('gives the path and the label of each issue, or stops at the first', () => {
  const input = { address: {}, lines: [{ quantity: 1 }, { quantity: 0 }] };
  expect(paths(order.validate(input))).toEqual(['email', 'address.postCode', 'lines.1.quantity']);
  expect(order.validate(input).issues[1].message).toBe('Post code is required.');
  expect(paths(order.validate(input, { collect: 'first' }))).toEqual(['email']);
});

test('picks and extends', () => {
  expect(paths(order.pick('lines').validate({ lines: [1, 2, 3] }))).toEqual(['lines']);
  expect(paths(order.pick('email').extend({ note: 'required' }).validate({}))).toEqual(['email', 'note']);
  expect(() => order.pick('emial')).toThrow(/Did you mean "email"/);
});

test('shows differing passwords while another field is empty', () => {
  const account = shape({ name: 'required', password: chain('required', { label: 'Secret' }), again: 'same:password' });
  expect(account.validate({ password: 'a', again: 'b' }).issues.map((issue) => issue.message)).toEqual([
    'Name is required.',
    'Again must match Secret.',
  ]);
});

test('compares trimmed with trimmed', () => {
  const pair = shape({ email: rules.trim(), again: [rules.trim(), rules.sameAs('email')] });
  expect(pair.isValid({ email: 'a ', again: ' a' })).toBe(true);
});

test('reads the getters of a class, and nothing that every object inherits', () => {
  class Person {
    get name() {
      return 'Ada';
    }
  }
  const person = shape({ name: 'required', constructor: 'required', ['__proto__']: 'required' });
  expect(paths(person.validate(new Person()))).toEqual(['constructor', '__proto__']);
  const { value } = person.validate(JSON.parse('{"__proto__":{"x":1}}'));
  expect([value.x, {}.x]).toEqual([undefined, undefined]);
});

test('reports async fields in their order, whichever ends first', async () => {
  const slow = rules.custom(() => new Promise((resolve) => setTimeout(resolve, 0, false)));
  expect(paths(await shape({ a: slow, b: 'required' }).validateAsync({}))).toEqual(['a', 'b']);
});

test('input of any type is an issue and never an exception', () => {
  fc.assert(
    fc.property(fc.anything({ withBigInt: true, withDate: true, withNullPrototype: true }), (value) => {
      expect(order.isValid(value)).toBe(false);
      expect(order.isValid({ email: value, address: value, lines: value })).toBe(false);
    }),
  );
});

test('issues survive a 422 reply', () => {
  const { issues } = order.validate({ lines: [{ quantity: 0 }] });
  const reply = JSON.parse(JSON.stringify(toErrorReply(issues)));
  expect(Object.keys(reply.errors)).toEqual(['email', 'lines.0.quantity']);
  expect(fromErrorReply(reply)).toEqual(issues);
});

test("reads another server's reply, and finds nothing in a body of another kind", () => {
  expect(fromErrorReply({ errors: { 'lines[1].sku': ['Sold out.'], name: 'Taken.' } })).toMatchObject([
    { path: ['lines', 1, 'sku'], message: 'Sold out.', severity: 'error' },
    { path: ['name'], message: 'Taken.' },
  ]);
  expect([null, '<html>', { errors: { a: [5] } }].flatMap(fromErrorReply)).toEqual([]);
});
