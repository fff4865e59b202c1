import { fromErrorReply, rules, ValidationError } from '@rolltop/validation';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import * as z from 'zod';
import { createViewModel, field } from '../../index.js';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

const settle = () => vi.runAllTimersAsync();
const messages = ({ issues }) => issues.map(({ path, message }) => `${path.join('.')}: ${message}`);

/** An async function whose calls the test answers by hand. */
function remote() {
  const calls = [];
  const ask = async (value, context) =>
    new Promise((resolve, reject) => calls.push({ value, resolve, reject, ...context }));
  return { calls, ask };
}

function createAccount(options) {
  const { calls, ask } = remote();
  const name = field.text({ rules: [rules.trim(), 'required', rules.custom(ask, 'Taken.')] });
  return { calls, account: createViewModel({ name }, { mode: 'immediate', ...options }) };
}

describe('async rules', () => {
  test('wait for an edit and a pause, while the rules before them answer at once', async () => {
    const { account, calls } = createAccount({ values: { name: 'ada' } });
    expect([account.valid, account.pending]).toEqual([true, false]);
    await settle();
    account.set('name', '');
    expect([account.issues.length, account.pending]).toEqual([1, false]);
    for (const name of ['g', 'gr']) account.set('name', name);
    expect([account.issues.length, account.pending, account.valid]).toEqual([0, true, false]);
    await settle();
    expect(calls.map((call) => call.value)).toEqual(['gr']);
  });

  test('a slow answer about an old value changes nothing', async () => {
    const { account, calls } = createAccount();
    for (const name of ['old', 'new']) {
      account.set('name', name);
      await settle();
    }
    calls[1].resolve(true);
    calls[0].resolve(false);
    await settle();
    expect([calls[0].signal.aborted, account.valid]).toEqual([true, true]);
  });

  test('rerun when a field that they read after waiting changes, but not for a change of language', async () => {
    const test = vi.fn(async (zip, { fields }) => (await zip) === fields.country);
    const model = createViewModel({ country: field.text(), zip: field.text({ rules: rules.custom(test) }) });
    expect((await model.validate()).valid).toBe(true);
    model.setLocale('es');
    expect(model.pending).toBe(false);
    model.set('country', 'ES');
    expect([(await model.validate()).valid, test.mock.calls.length]).toEqual([false, 2]);
  });

  test('reset aborts them, and the save that waits for them', async () => {
    const { account, calls } = createAccount({ values: { name: 'ada' } });
    const handler = vi.fn();
    const result = account.save(handler);
    await settle();
    account.reset();
    expect([(await result).saved, calls[0].signal.aborted, account.pending]).toEqual([false, true, false]);
    expect(handler).not.toHaveBeenCalled();
  });

  test('one that fails blocks the save, and the next save asks again', async () => {
    const { account, calls } = createAccount({ values: { name: 'ada' } });
    const first = account.save();
    await settle();
    calls[0].reject(new Error('offline'));
    expect(await first).toMatchObject({ saved: false, issues: [{ code: 'checkFailed' }] });
    const second = account.save();
    await settle();
    calls[1].resolve(true);
    expect((await second).saved).toBe(true);
  });
});

describe('save', () => {
  const createNote = () =>
    createViewModel({ title: field.text(), tags: field.list(field.text(), { initial: ['a', 'b'] }) });

  test('waits for async rules, runs once at a time and sends the cleaned values', async () => {
    const { account, calls } = createAccount();
    const handler = vi.fn();
    account.set('name', ' ada ');
    const results = [account.save(handler), account.save(handler)];
    await settle();
    expect([account.saving, handler.mock.calls]).toEqual([true, []]);
    calls[0].resolve(true);
    await Promise.all(results);
    await settle();
    expect(handler.mock.calls).toEqual([[{ name: 'ada' }]]);
    expect([account.saving, account.dirty, account.pending, account.fields.name.text]).toEqual([
      false,
      false,
      false,
      'ada',
    ]);
  });

  test('an edit made meanwhile is still dirty afterwards', async () => {
    const note = createNote();
    const { calls, ask } = remote();
    note.set('title', 'sent');
    const result = note.save(ask);
    note.set('title', 'later');
    note.fields.tags.add('c');
    calls[0].resolve();
    await result;
    expect([note.saved, note.get('title'), note.dirty]).toEqual([{ title: 'sent', tags: ['a', 'b'] }, 'later', true]);
  });

  test('a failed handler is reported and every edit stays', async () => {
    const note = createNote();
    const error = new Error('offline');
    note.set('title', 'draft');
    expect(await note.save(() => Promise.reject(error))).toMatchObject({
      saved: false,
      error,
      issues: [{ code: 'saveFailed' }],
    });
    expect([note.get('title'), note.saved.title, note.saveError]).toEqual(['draft', '', error]);
    expect((await note.save(() => new Response('', { status: 500 }))).error.message).toMatch(/status 500/);
    expect([(await note.save()).saved, note.saveError]).toEqual([true, undefined]);
  });

  test('a 422 reply lands on the fields as they were sent, until they are edited', async () => {
    const note = createNote();
    const { calls, ask } = remote();
    const result = note.save(ask);
    note.fields.tags.move(1, 0);
    calls[0].resolve(
      Response.json({ errors: { title: ['Taken.'], 'tags.1': ['Banned.'], owner: ['Gone.'] } }, { status: 422 }),
    );
    expect(messages(await result)).toEqual(['owner: Gone.', 'title: Taken.', 'tags.0: Banned.']);
    note.set('title', 'other');
    expect(messages(note)).toEqual(['tags.0: Banned.']);
  });

  test('a handler also refuses by throwing issues or by setting them', async () => {
    const note = createNote();
    const issues = fromErrorReply({ errors: { title: 'Taken.' } });
    for (const handler of [() => Promise.reject(new ValidationError(issues)), () => note.setIssues(issues)]) {
      expect(await note.save(handler)).toEqual({ saved: false, issues });
    }
  });

  test('its answer does not touch a record loaded meanwhile', async () => {
    const note = createNote();
    const { calls, ask } = remote();
    void note.save(ask);
    note.load({ title: 'second' });
    const next = note.save(ask);
    calls[0].resolve();
    await settle();
    expect([note.saved.title, calls[1].value.title]).toEqual(['second', 'second']);
    calls[1].resolve();
    expect((await next).saved).toBe(true);
  });
});

describe('a save that hangs', () => {
  test('does not hold up the next record, and its late answer does not end that record’s save', async () => {
    const note = createViewModel({ title: field.text() }, { values: { title: 'first' } });
    const { calls, ask } = remote();
    void note.save(ask);
    note.load({ title: 'second' });
    expect(note.saving).toBe(false);
    const next = note.save(ask);
    await settle();
    expect(calls.map(({ value }) => value.title)).toEqual(['first', 'second']);
    calls[0].reject(new Error('timeout'));
    await settle();
    expect([note.saving, note.saveError, note.save(ask)]).toEqual([true, undefined, next]);
    calls[1].resolve();
    expect([(await next).saved, note.saving, calls.length]).toEqual([true, false, 2]);
  });

  test('a save that waits behind it never sends a record that is loaded later', async () => {
    const note = createViewModel({ title: field.text() });
    const { calls, ask } = remote();
    void note.save(ask);
    note.reset();
    const waiting = note.save(ask);
    note.load({ title: 'second' });
    calls[0].resolve();
    expect([(await waiting).saved, calls.length]).toEqual([false, 1]);
  });
});

describe('continuous mode', () => {
  test('stops asking about a row that was removed', async () => {
    const { calls, ask } = remote();
    const { tags } = createViewModel(
      { tags: field.list(field.text({ rules: rules.custom(ask) }), { initial: ['a'] }) },
      { continuous: true },
    ).fields;
    tags.items[0].setText('b');
    tags.remove(0);
    await settle();
    expect([calls, tags.saved]).toEqual([[], []]);
  });

  test('saves a change once its async rule passes, and leaves the text as typed', async () => {
    const { account, calls } = createAccount({ continuous: true });
    const saves = [];
    account.on('save', (values) => saves.push(values));
    account.fields.name.setText('ada ');
    await settle();
    expect(saves).toEqual([]);
    calls[0].resolve(true);
    await settle();
    expect([saves, account.fields.name.text, account.dirty]).toEqual([[{ name: 'ada' }], 'ada ', false]);
  });

  test('saves a held-back change when another field makes it valid, and a row when it is whole', () => {
    const model = createViewModel(
      { a: field.text(), b: field.text({ rules: 'same:a' }), rows: field.list(field.text({ rules: 'required' })) },
      { continuous: true },
    );
    model.set('b', 'x');
    const row = model.fields.rows.add();
    expect(model.saved).toEqual({ a: '', b: '', rows: [] });
    model.set('a', 'x');
    row.setText('y');
    expect(model.saved).toEqual({ a: 'x', b: 'x', rows: ['y'] });
  });
});

describe('a reset while the handler is at work', () => {
  const createTrip = () => createViewModel({ name: field.text(), ports: field.list(field.text()) });

  test('goes back to what was sent, which is then saved once', async () => {
    const trip = createTrip();
    const { calls, ask } = remote();
    trip.set('name', 'Ada');
    trip.fields.ports.add('Cork');
    const first = trip.save(ask);
    trip.set('name', 'Grace');
    trip.fields.ports.remove(0);
    trip.reset();
    const second = trip.save(ask);
    calls[0].resolve();
    expect([(await first).saved, (await second).saved, calls.length]).toEqual([true, true, 1]);
    expect([trip.values, trip.dirty]).toEqual([{ name: 'Ada', ports: ['Cork'] }, false]);
  });

  test('keeps the values of a save that then fails, until the next reset', async () => {
    const trip = createTrip();
    trip.set('name', 'Ada');
    const result = trip.save(() => Promise.reject(new Error('offline')));
    trip.reset();
    expect([(await result).saved, trip.get('name'), trip.dirty]).toEqual([false, 'Ada', true]);
    trip.reset();
    expect(trip.get('name')).toBe('');
  });
});

test('a failed response is worded in the language of the view model', async () => {
  const note = createViewModel({ title: field.text() }, { locale: 'es-ES' });
  const { error } = await note.save(() => new Response('', { status: 503 }));
  expect(error.message).toBe('El servidor respondió con el estado 503.');
});

test('an async refinement of zod is asked once, and its rejection is a failed check', async () => {
  const ask = vi.fn(() => Promise.reject(new Error('offline')));
  const account = createViewModel({ name: field.text({ rules: z.string().refine(async () => ask()) }) });
  account.set('name', 'ada');
  expect(await account.save()).toMatchObject({ saved: false, issues: [{ code: 'checkFailed' }] });
  expect(ask).toHaveBeenCalledOnce();
});

test('an email field saves its address without the spaces around it', async () => {
  const contact = createViewModel({ email: field.text({ rules: 'required|email' }) });
  contact.fields.email.setText(' r&d@example.com ');
  await contact.save();
  expect(contact.saved).toEqual({ email: 'r&d@example.com' });
});
